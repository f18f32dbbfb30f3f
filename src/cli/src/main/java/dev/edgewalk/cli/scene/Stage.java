package dev.edgewalk.cli.scene;

/**
 * The screen that a scene is made for.
 *
 * @param width in pixels, after rotation
 * @param height in pixels, after rotation
 * @param round whether the glass is a disc that hides the corners
 * @param headless whether time is virtual, so that every run must draw the same frames
 */
public record Stage(int width, int height, boolean round, boolean headless) {}
