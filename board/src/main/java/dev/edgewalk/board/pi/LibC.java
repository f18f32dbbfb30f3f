package dev.edgewalk.board.pi;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/** The few calls into the C library, mapped directly so that a write allocates nothing. */
final class LibC {
  static final int O_RDWR = 2;
  static final int O_CLOEXEC = 0x80000;

  static final int LOCK_EX = 2;
  static final int LOCK_NB = 4;

  static final int EPERM = 1;
  static final int ENOENT = 2;
  static final int EWOULDBLOCK = 11;
  static final int EACCES = 13;

  static {
    Native.register(LibC.class, Platform.C_LIBRARY_NAME);
  }

  private LibC() {}

  static native int open(String path, int flags);

  /** The request is a C long. A Java long would take two registers on 32-bit ARM. */
  static native int ioctl(int descriptor, NativeLong request, Pointer argument);

  /** A positive int is widened to the register that holds a size_t; a NativeLong would allocate. */
  static native int write(int descriptor, Pointer bytes, int length);

  static native int flock(int descriptor, int operation);

  static native int close(int descriptor);

  static native String strerror(int errno);

  /** The errno of this thread's last call. */
  static int errno() {
    return Native.getLastError();
  }
}
