package dev.edgewalk.cli.demo;

import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.draw.Gradient;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Image;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.render3d.Camera;
import dev.edgewalk.render3d.Matrix;
import dev.edgewalk.render3d.Mesh;
import dev.edgewalk.render3d.Renderer;
import dev.edgewalk.render3d.Shadow;
import dev.edgewalk.render3d.Solids;
import dev.edgewalk.render3d.Texture;

/**
 * A torus tumbles over a table while a ball loops through its hole. The light wanders, so their
 * shadows slide over the table's edge and are clipped there.
 */
public final class TorusDemo implements Scene {
  private static final int TABLE_SIDES = 8;
  private static final int TABLE_RADIUS = percent(205);
  private static final int RING_RADIUS = percent(80);
  private static final int LOOP_RADIUS = percent(62);
  private static final int HOVER = percent(165);

  private final Stage stage;
  private final Gradient backdrop;
  private final Renderer renderer = new Renderer();
  private final Camera camera = new Camera();
  private final Shadow shadow = new Shadow();
  private final Mesh table = new Mesh();
  private final Mesh torus = new Mesh();
  private final Mesh ball = new Mesh();
  private final Matrix torusPose = new Matrix();
  private final Matrix ballPose = new Matrix();

  /** Builds the scene. */
  public TorusDemo(Stage stage) {
    this.stage = stage;
    backdrop =
        Gradient.linear(0, 0, 0, stage.height(), Rgb565.of(8, 12, 40), Rgb565.of(56, 40, 96))
            .withDither(true);
    buildTable();
    Solids.addTorusFx(RING_RADIUS, percent(33), 48, 24, torus);
    for (int vertex = 0; vertex < torus.vertexCount(); vertex++) {
      torus.setVertexColor(vertex, rainbow(Fixed.atan2(torus.zFx(vertex), torus.xFx(vertex))));
    }
    Solids.addSphereFx(percent(21), 16, 10, ball);
    camera.setPerspectiveFx(Fixed.of(stage.round() ? 42 : 40), Fixed.of(2), Fixed.of(12));
    camera.orbitFx(0, percent(105), 0, percent(640), 0, Fixed.of(24));
    renderer.setDither(true);
    renderer.lighting().setAmbient(Rgb565.of(64, 60, 80));
  }

  @Override
  public void draw(Canvas canvas, long millis) {
    int sway = angle(millis, 17_000) - Fixed.of(30);
    int lightX = Fixed.mul(percent(75), Fixed.sin(sway));
    int lightZ = percent(30) + Fixed.mul(percent(20), Fixed.cos(sway));
    renderer
        .lighting()
        .clearLights()
        .addLight(lightX, Fixed.ONE, lightZ, Rgb565.of(184, 180, 160))
        .addLight(-lightX, 0, Fixed.of(2), Rgb565.of(72, 72, 80));
    torusPose
        .setIdentity()
        .translateFx(0, HOVER, 0)
        .rotateYFx(angle(millis, 13_000) + Fixed.of(25))
        .rotateXFx(angle(millis, 8000) + Fixed.of(35));
    ballPose
        .set(torusPose)
        .rotateYFx(angle(millis, 11_000))
        .translateFx(RING_RADIUS, 0, 0)
        .rotateZFx(angle(millis, 2600) + Fixed.of(100))
        .translateFx(LOOP_RADIUS, 0, 0);
    shadow.clear();
    shadow.setLight(lightX, Fixed.ONE, lightZ);
    shadow.add(torus, torusPose);
    shadow.add(ball, ballPose);

    canvas.fillRect(0, 0, stage.width(), stage.height(), backdrop);
    renderer.begin(canvas, camera);
    renderer.draw(torus, torusPose);
    renderer.draw(ball, ballPose);
    renderer.draw(table);
    renderer.drawShadow(shadow, 150, Rgb565.of(16, 12, 48));
  }

  @Override
  public int primitives() {
    return (int) renderer.counters().submitted();
  }

  private void buildTable() {
    int[] rim = new int[3 * TABLE_SIDES];
    table.setTexture(checks());
    for (int i = 0; i < TABLE_SIDES; i++) {
      int around = Fixed.of(360) / TABLE_SIDES * i + Fixed.of(180) / TABLE_SIDES;
      rim[3 * i] = Fixed.mul(TABLE_RADIUS, Fixed.sin(around));
      rim[3 * i + 2] = Fixed.mul(TABLE_RADIUS, Fixed.cos(around));
      table.addVertexFx(rim[3 * i], 0, rim[3 * i + 2]);
      table.setTexCoordFx(i, (rim[3 * i] + rim[3 * i + 2]) / 2, (rim[3 * i] - rim[3 * i + 2]) / 2);
      if (i >= 2) {
        table.addTriangle(0, i - 1, i);
      }
    }
    shadow.setReceiverFx(rim);
    table.setTexture(null);
    table.setColor(Rgb565.of(176, 160, 224));
    for (int from = 0; from < rim.length; from += 3) {
      int to = (from + 3) % rim.length;
      int first = table.addVertexFx(rim[from], 0, rim[from + 2]);
      table.addVertexFx(rim[from], -percent(14), rim[from + 2]);
      table.addVertexFx(rim[to], 0, rim[to + 2]);
      table.addVertexFx(rim[to], -percent(14), rim[to + 2]);
      table.addTriangle(first, first + 1, first + 2);
      table.addTriangle(first + 2, first + 1, first + 3);
    }
  }

  private static Texture checks() {
    Canvas tile = new Canvas(new Framebuffer(32, 32));
    tile.clear(Rgb565.of(240, 236, 232));
    tile.fillRect(0, 0, 16, 16, Rgb565.of(184, 192, 224));
    tile.fillRect(16, 16, 16, 16, Rgb565.of(184, 192, 224));
    return new Texture(Image.of(tile.framebuffer()));
  }

  private static int rainbow(int degrees) {
    return Rgb565.of(wave(degrees), wave(degrees + Fixed.of(120)), wave(degrees + Fixed.of(240)));
  }

  private static int wave(int degrees) {
    return Math.min(255, 165 + Fixed.mul(125, Fixed.cos(degrees)));
  }

  private static int angle(long millis, int period) {
    return (int) (millis % period * Fixed.of(360) / period);
  }

  private static int percent(int hundredths) {
    return Fixed.div(hundredths, 100);
  }
}
