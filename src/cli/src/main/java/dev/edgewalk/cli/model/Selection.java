package dev.edgewalk.cli.model;

import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.formats.model.Model;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.render3d.Matrix;
import dev.edgewalk.render3d.Mesh;
import dev.edgewalk.render3d.Picker;
import dev.edgewalk.render3d.Primitive;
import dev.edgewalk.render3d.Renderer;
import dev.edgewalk.text.Align;

/** The triangle that was last clicked: outlined on the model, and named below it. */
final class Selection {
  private static final int PICK_RADIUS = 2;
  private static final int MARK = Rgb565.of(255, 120, 0);
  private static final int PADDING = 3;

  private final Stage stage;
  private final Model model;
  private final Picker picker = new Picker();
  private final Mesh outline = new Mesh();
  private String number = "";
  private String names = "";

  Selection(Stage stage, Model model) {
    this.stage = stage;
    this.model = model;
  }

  boolean isEmpty() {
    return number.isEmpty();
  }

  /** Selects what the renderer's last frame shows at a pixel, or nothing. */
  void pick(Renderer renderer, Matrix pose, int x, int y) {
    Mesh mesh = model.mesh();
    outline.clear();
    number = "";
    picker.begin(renderer, x, y, PICK_RADIUS);
    if (!picker.test(mesh, pose)) {
      return;
    }
    int triangle = picker.triangle(0);
    outline.setColor(MARK);
    for (int corner = 0; corner < 3; corner++) {
      int vertex = mesh.triangleVertex(triangle, corner);
      outline.addVertexFx(mesh.xFx(vertex), mesh.yFx(vertex), mesh.zFx(vertex));
    }
    outline.add(Primitive.LINE_LOOP, 0, 1, 2);
    number = "triangle " + (triangle + 1) + "/" + mesh.triangleCount();
    String object = model.objectName(triangle);
    String material = model.materialName(triangle);
    names = object.isEmpty() || material.isEmpty() ? object + material : object + ", " + material;
    names = names.substring(0, Math.min(names.length(), 80));
  }

  /** Draws over a finished frame, so that the outline shows even when it has turned away. */
  void draw(Canvas canvas, Renderer renderer, Orbit orbit) {
    if (isEmpty()) {
      return;
    }
    renderer.begin(canvas, orbit.camera());
    renderer.draw(outline, orbit.pose());
    int line = canvas.font().lineHeight();
    int height = (names.isEmpty() ? line : 2 * line) + 2 * PADDING;
    int width = Math.max(canvas.font().width(number), canvas.font().width(names)) + 4 * PADDING;
    int top = stage.height() - height - (stage.round() ? stage.height() / 10 : PADDING);
    int middle = stage.width() / 2;
    int opacity = canvas.opacity();
    canvas.setOpacity(200);
    canvas.fillRoundRect(middle - width / 2, top, width, height, PADDING, Rgb565.BLACK);
    canvas.setOpacity(opacity);
    canvas.drawText(number, middle, top + PADDING, Align.CENTER, MARK);
    canvas.drawText(names, middle, top + PADDING + line, Align.CENTER, Rgb565.WHITE);
  }
}
