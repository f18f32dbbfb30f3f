package dev.edgewalk.sim.internal.window;

import com.formdev.flatlaf.FlatDarkLaf;
import java.awt.Color;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.util.Map;
import javax.swing.JLabel;
import javax.swing.UIManager;

/** The window's colours and type. */
final class Theme {
  static final Color PANEL = new Color(0x1F2228);
  static final Color DESK = new Color(0x14161A);
  static final Color LINE = new Color(0x32363F);
  static final Color TEXT = new Color(0xDFE2E8);
  static final Color MUTED = new Color(0x9299A6);
  static final Color ACCENT = new Color(0x4C9AFF);
  static final Color BUS = new Color(0xF5A742);
  static final Color OVERLAY = new Color(0xFF4FD8);
  static final Color GOOD = new Color(0x5CC98A);
  static final Color BAD = new Color(0xFF6B6B);

  private Theme() {}

  static void install() {
    // A program with windows of its own keeps the look it chose.
    if (Window.getWindows().length == 0) {
      // The native library only draws title bars, and newer JDKs warn when it is loaded.
      System.getProperties().putIfAbsent("flatlaf.useNativeLibrary", "false");
      // Java's own HiDPI scaling is followed; scaling by font size would leave our painting behind.
      System.getProperties().putIfAbsent("flatlaf.uiScale.enabled", "false");
      FlatDarkLaf look = new FlatDarkLaf();
      look.setExtraDefaults(
          Map.of(
              "@background", hex(PANEL),
              "@foreground", hex(TEXT),
              "@accentColor", hex(ACCENT),
              "@componentBackground", "#2A2E36",
              "@buttonBackground", "#2A2E36",
              "Component.borderColor", "#3B404B",
              "Component.arc", "8",
              "Button.arc", "8",
              "defaultFont", "12"));
      FlatDarkLaf.setup(look);
    }
  }

  static Font font(int style, float size) {
    return UIManager.getFont("Label.font").deriveFont(style, size);
  }

  /** A label that never takes its text for HTML. */
  static JLabel label(String text, Color color) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(text);
    label.setForeground(color);
    return label;
  }

  /** A copy of a graphics context that smooths shapes and text; the caller disposes of it. */
  static Graphics2D smooth(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    return g;
  }

  /** A triangle on a small screen, for the task bar. */
  static Image appIcon() {
    BufferedImage icon = new BufferedImage(64, 64, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = smooth(icon.getGraphics());
    g.setColor(PANEL);
    g.fillRoundRect(2, 6, 60, 52, 12, 12);
    g.setPaint(new GradientPaint(12, 48, ACCENT, 52, 24, BUS));
    g.fillPolygon(new int[] {11, 38, 53}, new int[] {48, 14, 42}, 3);
    g.dispose();
    return icon;
  }

  static Color fade(Color color, int alpha) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
  }

  private static String hex(Color color) {
    return "#%06X".formatted(color.getRGB() & 0xFFFFFF);
  }
}
