package dev.edgewalk.cli.bench;

import dev.edgewalk.board.FrameLog.Figure;

/** The display's figures that are reported. The keys are part of the JSON and CSV formats. */
enum Metric {
  DRAW("draw_ns", Figure.DRAW_NANOS),
  PLAN("plan_ns", Figure.PLAN_NANOS),
  TRANSFER("transfer_ns", Figure.BUS_NANOS),
  PIXELS("pixels_sent", Figure.PIXELS),
  BYTES("bytes_sent", Figure.BYTES),
  WINDOWS("windows_sent", Figure.WINDOWS);

  final String key;
  final Figure figure;

  Metric(String key, Figure figure) {
    this.key = key;
    this.figure = figure;
  }
}
