package dev.edgewalk.cli.demo;

import dev.edgewalk.cli.demo.flight.Garden;
import dev.edgewalk.cli.demo.flight.Route;
import dev.edgewalk.cli.demo.flight.Sky;
import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.render3d.Camera;
import dev.edgewalk.render3d.Matrix;
import dev.edgewalk.render3d.Mesh;
import dev.edgewalk.render3d.Renderer;
import dev.edgewalk.render3d.Shading;
import dev.edgewalk.render3d.Shadow;

/**
 * A flight through a textured garden at sunset. The ground always reaches behind the eye, and the
 * route leads straight through banners, so the near plane is always cutting something.
 */
public final class FlightDemo implements Scene {
  private static final int LAP_MILLIS = 36_000;
  private static final int SUN_BEARING = 215;
  private static final int LOOK_AHEAD = Fixed.of(12);

  private final Renderer renderer = new Renderer();
  private final Camera camera = new Camera();
  private final Matrix aroundEye = new Matrix();
  private final Garden garden = new Garden();
  private final Mesh sky = Sky.build(SUN_BEARING);
  private final Shadow shadow = new Shadow();

  /** Builds the scene. */
  public FlightDemo(Stage stage) {
    int sunX = Fixed.sin(Fixed.of(SUN_BEARING));
    int sunY = Fixed.div(3, 5);
    int sunZ = Fixed.cos(Fixed.of(SUN_BEARING));
    renderer.setDither(true);
    renderer
        .lighting()
        .setAmbient(Rgb565.of(120, 112, 136))
        .clearLights()
        .addLight(sunX, sunY, sunZ, Rgb565.of(184, 148, 104))
        .addLight(-sunX, Fixed.ONE, -sunZ, Rgb565.of(56, 60, 64));
    int reach = Garden.REACH;
    shadow.setLight(sunX, sunY, sunZ);
    shadow.setReceiverFx(-reach, 0, -reach, -reach, 0, reach, reach, 0, reach, reach, 0, -reach);
    shadow.add(garden.buildings);
    int degrees = stage.width() > stage.height() ? 62 : 70;
    camera.setPerspectiveFx(Fixed.of(degrees), Fixed.HALF, Fixed.of(200));
  }

  @Override
  public void draw(Canvas canvas, long millis) {
    int around = (int) (millis % LAP_MILLIS * Fixed.of(360) / LAP_MILLIS) - Fixed.of(42);
    fly(around);
    canvas.clear(Sky.HAZE);
    renderer.begin(canvas, camera);
    renderer.setShading(Shading.FLAT);
    renderer.setFogFx(Fixed.of(10), Fixed.of(90), Sky.HAZE);
    renderer.setCullBackFaces(true);
    renderer.draw(garden.buildings);
    renderer.setCullBackFaces(false);
    renderer.draw(garden.cutouts);
    renderer.draw(garden.ground);
    renderer.drawShadow(shadow, 105, Rgb565.of(32, 24, 72));
    renderer.setShading(Shading.UNLIT);
    renderer.clearFog();
    renderer.draw(sky, aroundEye);
  }

  @Override
  public int primitives() {
    return (int) renderer.counters().submitted();
  }

  private void fly(int around) {
    int x = Route.x(around);
    int y = Route.y(around);
    int z = Route.z(around);
    int ahead = around + LOOK_AHEAD;
    int aheadX = Route.x(ahead);
    int aheadZ = Route.z(ahead);
    // From on high, turn toward the pyramid and look down at it.
    int height = y - Route.y(0);
    int inward = height / 22;
    // Bank into each bend by leaning "up" toward where the route goes next.
    int behind = around - LOOK_AHEAD;
    camera.lookAtFx(
        x,
        y,
        z,
        Fixed.lerp(aheadX, 0, inward),
        Route.y(ahead) + Fixed.HALF - height * 2 / 5,
        Fixed.lerp(aheadZ, 0, inward),
        aheadX + Route.x(behind) - 2 * x,
        Fixed.of(12),
        aheadZ + Route.z(behind) - 2 * z);
    aroundEye.setIdentity().translateFx(x, y, z);
  }
}
