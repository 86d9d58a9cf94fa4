package org.ensent.bench;

import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A chart in the style of the docs. */
final class Plot {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final Color[] COLOURS =
      IntStream.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x999999, 0x000000)
          .mapToObj(Color::new)
          .toArray(Color[]::new);

  private final XYChart chart = new XYChart(760, 430);

  Plot(String title, String x, String y) {
    chart.setTitle(title);
    chart.setXAxisTitle(x);
    chart.setYAxisTitle(y);
    chart
        .getStyler()
        .setErrorBarsColorSeriesColor(true)
        .setPlotGridLinesColor(new Color(0xe4e4e4))
        .setLocale(Locale.ROOT)
        .setSeriesColors(COLOURS)
        .setChartBackgroundColor(Color.WHITE)
        .setLegendPosition(Styler.LegendPosition.OutsideE)
        .setLegendBorderColor(Color.WHITE)
        .setMarkerSize(6);
  }

  Plot logarithmic(boolean x, boolean y) {
    chart.getStyler().setXAxisLogarithmic(x).setYAxisLogarithmic(y);
    return this;
  }

  /** Bars of one standard error. On a logarithmic axis they must stay above zero. */
  void line(String name, double[] x, double[] y, double[] errors) {
    boolean log = chart.getStyler().isYAxisLogarithmic();
    chart
        .addSeries(
            name,
            x,
            y,
            IntStream.range(0, y.length)
                .mapToDouble(i -> log ? Math.min(errors[i], 0.9 * y[i]) : errors[i])
                .toArray())
        .setLineStyle(SeriesLines.SOLID);
  }

  void curve(String name, double[] x, double[] y) {
    chart.addSeries(name, x, y).setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.SOLID);
  }

  void points(String name, double[] x, double[] y) {
    chart.getStyler().setMarkerSize(3);
    // Left to choose its range, the axis prints labels that overlap.
    chart.getStyler().setXAxisMin(x[0] - 1).setXAxisMax(x[x.length - 1] + 1.5);
    chart
        .addSeries(name, x, y)
        .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
        .setMarker(SeriesMarkers.CIRCLE);
  }

  void save(Path file) {
    try {
      BitmapEncoder.saveBitmap(chart, file.toString(), BitmapEncoder.BitmapFormat.PNG);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
