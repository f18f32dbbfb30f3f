/*
 * Pi4J ships its gpiod library for ARM only. This stands in for it on other processors, with the
 * calls that Pi4J's and Edgewalk's providers make, on top of the devices in devices.c. Like
 * libgpiod 1.6 it opens every chip to list them, and refuses a line that it already holds.
 */
#include <errno.h>
#include <fcntl.h>
#include <jni.h>
#include <linux/gpio.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define NATIVE(type, name, ...) \
  JNIEXPORT type Java_com_pi4j_library_gpiod_internal_GpioD_##name(JNIEnv *env, jclass class, ##__VA_ARGS__)
#define CHIP(pointer) ((struct chip *)(intptr_t)(pointer))
#define LINE(pointer) ((struct line *)(intptr_t)(pointer))
#define ITERATOR(pointer) ((struct iterator *)(intptr_t)(pointer))

enum { CHIPS = 3, MAX_LINES = 64, GPIOD_BIAS_PULL_UP = 1 << 5 };
struct line { int chip_fd, fd; struct gpioline_info info; };
struct chip { int fd; struct gpiochip_info info; struct line lines[MAX_LINES]; };
struct iterator { int next; struct chip *chips[CHIPS]; };

static __thread int last_error;

static int checked(int result) {
  if (result < 0) last_error = errno;
  return result;
}

static jobject boxed(JNIEnv *env, void *pointer) {
  if (!pointer) return NULL;
  jclass type = (*env)->FindClass(env, "java/lang/Long");
  return (*env)->NewObject(env, type, (*env)->GetMethodID(env, type, "<init>", "(J)V"), (jlong)(intptr_t)pointer);
}

static int update(struct line *line) { return checked(ioctl(line->chip_fd, GPIO_GET_LINEINFO_IOCTL, &line->info)); }

static int request(JNIEnv *env, struct line *line, jstring consumer, unsigned flags, int level) {
  if (line->fd) return last_error = EBUSY, -1;
  struct gpiohandle_request handle = {{line->info.line_offset}, flags, {level}, "", 1, 0};
  const char *label = (*env)->GetStringUTFChars(env, consumer, NULL);
  snprintf(handle.consumer_label, sizeof handle.consumer_label, "%s", label);
  (*env)->ReleaseStringUTFChars(env, consumer, label);
  if (checked(ioctl(line->chip_fd, GPIO_GET_LINEHANDLE_IOCTL, &handle)) < 0) return -1;
  line->fd = handle.fd;
  return update(line);
}

static unsigned input(int flags) {
  return GPIOHANDLE_REQUEST_INPUT | (flags & GPIOD_BIAS_PULL_UP ? GPIOHANDLE_REQUEST_BIAS_PULL_UP : 0);
}

static void release(struct line *line) {
  if (line->fd) close(line->fd);
  line->fd = 0;
}

static void close_chip(struct chip *chip) {
  for (int i = 0; i < MAX_LINES; i++) release(&chip->lines[i]);
  close(chip->fd);
  free(chip);
}

NATIVE(jobject, gpiod_1chip_1iter_1new) {
  struct iterator *iterator = calloc(1, sizeof *iterator);
  for (int i = 0; i < CHIPS; i++) {
    char path[32];
    sprintf(path, "/dev/gpiochip%d", i);
    struct chip *chip = iterator->chips[i] = calloc(1, sizeof *chip);
    if ((chip->fd = checked(open(path, O_RDWR | O_CLOEXEC))) < 0) return NULL;
    ioctl(chip->fd, GPIO_GET_CHIPINFO_IOCTL, &chip->info);
  }
  return boxed(env, iterator);
}

NATIVE(jobject, c_1gpiod_1chip_1iter_1next_1noclose, jlong iterator) {
  return ITERATOR(iterator)->next < CHIPS ? boxed(env, ITERATOR(iterator)->chips[ITERATOR(iterator)->next++]) : NULL;
}

/* Only the chips that were handed out stay open. */
NATIVE(void, c_1gpiod_1chip_1iter_1free_1noclose, jlong iterator) {
  for (int i = ITERATOR(iterator)->next; i < CHIPS; i++) close_chip(ITERATOR(iterator)->chips[i]);
  free(ITERATOR(iterator));
}

NATIVE(jstring, c_1gpiod_1chip_1name, jlong chip) { return (*env)->NewStringUTF(env, CHIP(chip)->info.name); }
NATIVE(jstring, c_1gpiod_1chip_1label, jlong chip) { return (*env)->NewStringUTF(env, CHIP(chip)->info.label); }
NATIVE(jint, c_1gpiod_1chip_1num_1lines, jlong chip) { return CHIP(chip)->info.lines; }
NATIVE(void, c_1gpiod_1chip_1close, jlong chip) { close_chip(CHIP(chip)); }

NATIVE(jobject, c_1gpiod_1chip_1get_1line, jlong chip, jint offset) {
  if ((unsigned)offset >= CHIP(chip)->info.lines) return last_error = EINVAL, NULL;
  struct line *line = &CHIP(chip)->lines[offset];
  line->chip_fd = CHIP(chip)->fd;
  line->info.line_offset = offset;
  return update(line) < 0 ? NULL : boxed(env, line);
}

NATIVE(jint, c_1gpiod_1line_1direction, jlong line) { return LINE(line)->info.flags & GPIOLINE_FLAG_IS_OUT ? 2 : 1; }
NATIVE(jstring, gpiod_1line_1consumer, jlong line) {
  return LINE(line)->info.consumer[0] ? (*env)->NewStringUTF(env, LINE(line)->info.consumer) : NULL;
}
NATIVE(jint, c_1gpiod_1line_1request_1output, jlong line, jstring consumer, jint level) {
  return request(env, LINE(line), consumer, GPIOHANDLE_REQUEST_OUTPUT, level);
}
NATIVE(jint, c_1gpiod_1line_1request_1input_1flags, jlong line, jstring consumer, jint flags) {
  return request(env, LINE(line), consumer, input(flags), 0);
}
NATIVE(jint, c_1gpiod_1line_1request_1both_1edges_1events_1flags, jlong line, jstring consumer, jint flags) {
  return request(env, LINE(line), consumer, input(flags), 0);
}
NATIVE(void, c_1gpiod_1line_1release, jlong line) { release(LINE(line)); }

NATIVE(jint, c_1gpiod_1line_1get_1value, jlong line) {
  struct gpiohandle_data data;
  if (!LINE(line)->fd) return last_error = EPERM, -1;
  return checked(ioctl(LINE(line)->fd, GPIOHANDLE_GET_LINE_VALUES_IOCTL, &data)) < 0 ? -1 : data.values[0];
}

NATIVE(jint, c_1gpiod_1line_1set_1value, jlong line, jint level) {
  struct gpiohandle_data data = {{level}};
  if (!LINE(line)->fd) return last_error = EPERM, -1;
  return checked(ioctl(LINE(line)->fd, GPIOHANDLE_SET_LINE_VALUES_IOCTL, &data));
}

/* No edge ever comes. */
NATIVE(jobject, c_1gpiod_1line_1event_1new) { return boxed(env, malloc(1)); }
NATIVE(void, c_1gpiod_1line_1event_1free, jlong event) { free((void *)(intptr_t)event); }
NATIVE(jint, c_1gpiod_1line_1event_1wait, jlong line, jlong nanoseconds) {
  if (!LINE(line)->fd) return last_error = EPERM, -1;
  usleep(nanoseconds / 1000);
  return 0;
}

NATIVE(jstring, c_1gpiod_1strerror) { return (*env)->NewStringUTF(env, strerror(last_error)); }
