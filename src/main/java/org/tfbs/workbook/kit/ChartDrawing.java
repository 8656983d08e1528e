package org.tfbs.workbook.kit;

import javax.xml.namespace.QName;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.Units;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTMarker;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTTitle;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextCharacterProperties;

/** Turns a {@link Chart} into the spreadsheet's own kind of chart. */
final class ChartDrawing {
    // Font sizes, in hundredths of a point.
    private static final int TITLE_SIZE = 1100;
    private static final int LABEL_SIZE = 900;

    private ChartDrawing() {}

    static void draw(Chart chart, Cells where) {
        XSSFDrawing drawing = where.sheet().createDrawingPatriarch();
        // It stops short of its last column's edge, where a print area would cut off its frame.
        int last = where.column() + where.columns() - 1;
        int reach = Units.pixelToEMU((int) (0.8 * where.sheet().getColumnWidthInPixels(last)));
        XSSFChart drawn = drawing.createChart(
                drawing.createAnchor(0, 0, reach, 0, where.column(), where.row(), last, where.row() + where.rows()));
        drawn.getGraphicFrame().setName(chart.title());
        frame(drawn);
        drawn.setTitleText(chart.title());
        styleTitle(drawn.getCTChart().getTitle(), TITLE_SIZE, true);

        XDDFValueAxis x = axis(drawn, chart.x(), AxisPosition.BOTTOM);
        XDDFValueAxis y = axis(drawn, chart.y(), AxisPosition.LEFT);
        x.setCrosses(AxisCrosses.MIN);
        y.setCrosses(AxisCrosses.MIN);
        for (CTValAx axis : drawn.getCTChart().getPlotArea().getValAxList()) {
            styleTitle(axis.getTitle(), LABEL_SIZE, false);
            axis.getNumFmt().setSourceLinked(false);
        }

        XDDFScatterChartData data = (XDDFScatterChartData) drawn.createData(ChartTypes.SCATTER, x, y);
        data.setStyle(ScatterStyle.LINE_MARKER);
        data.setVaryColors(false);
        chart.series().forEach(series -> add(data, series));
        // Not the chart's own plot, which also copies every point into a workbook that it never saves.
        for (int series = 0; series < data.getSeriesCount(); series++) {
            data.getSeries(series).plot();
        }
        if (chart.series().size() > 1) {
            drawn.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
            drawn.getOrAddLegend().setOverlay(false);
        }
    }

    private static void frame(XSSFChart chart) {
        chart.displayBlanksAs(DisplayBlanks.GAP);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        XDDFShapeProperties shape = new XDDFShapeProperties();
        shape.setFillProperties(fill("FFFFFF"));
        shape.setLineProperties(line(Theme.RULE, 0.75));
        chart.getCTChartSpace().setSpPr(shape.getXmlObject());
        CTTextBody text = chart.getCTChartSpace().addNewTxPr();
        text.addNewBodyPr();
        font(text.addNewP().addNewPPr().addNewDefRPr(), LABEL_SIZE, false);
    }

    private static XDDFValueAxis axis(XSSFChart chart, Chart.Axis axis, AxisPosition position) {
        XDDFValueAxis drawn = chart.createValueAxis(position);
        drawn.setTitle(axis.title());
        drawn.setNumberFormat(axis.format());
        drawn.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);
        drawn.setMajorTickMark(AxisTickMark.OUT);
        if (axis.logBase() > 0) {
            drawn.setLogBase(axis.logBase());
        }
        axis.minimum().ifPresent(drawn::setMinimum);
        axis.maximum().ifPresent(drawn::setMaximum);
        drawn.getOrAddMajorGridProperties().setLineProperties(line(Theme.RULE, 0.5));
        drawn.getOrAddShapeProperties().setLineProperties(line(Theme.GREY, 0.75));
        return drawn;
    }

    private static void add(XDDFScatterChartData data, Chart.Series series) {
        var drawn = (XDDFScatterChartData.Series) data.addSeries(source(series.x()), source(series.y()));
        Cells name = series.name();
        drawn.setTitle(
                name.page().touch(name.row(), name.column()).getStringCellValue(),
                new CellReference(name.page().name(), name.row(), name.column(), true, true));
        drawn.setSmooth(false);

        String color = Theme.SERIES.get(series.color() % Theme.SERIES.size());
        XDDFLineProperties line = line(color, 1.5);
        if (series.mark() == Chart.Mark.POINTS) {
            line.setFillProperties(new XDDFNoFillProperties());
        } else if (series.mark() == Chart.Mark.DASHES) {
            line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.DASH));
        }
        drawn.setLineProperties(line);

        if (series.mark() == Chart.Mark.LINE || series.mark() == Chart.Mark.DASHES) {
            drawn.setMarkerStyle(MarkerStyle.NONE);
            return;
        }
        drawn.setMarkerStyle(MarkerStyle.CIRCLE);
        XDDFShapeProperties shape = new XDDFShapeProperties();
        shape.setFillProperties(fill(color));
        shape.setLineProperties(line(color, 0.75));
        CTMarker marker = drawn.getCTScatterSer().getMarker();
        // Written by hand because POI's small schema jar lacks the type of this attribute.
        try (XmlCursor size = marker.addNewSize().newCursor()) {
            size.setAttributeText(new QName("val"), "5");
        }
        marker.setSpPr(shape.getXmlObject());
    }

    // Not POI's source for a range, which calculates the cells again and knows no add-in.
    private static XDDFNumericalDataSource<Double> source(Cells cells) {
        Double[] values = new Double[cells.rows() * cells.columns()];
        int at = 0;
        for (CellAddress address : cells.range()) {
            double number = cells.page().number(address.getRow(), address.getColumn());
            if (!Double.isNaN(number)) {
                values[at] = number;
            }
            at++;
        }
        return XDDFDataSourcesFactory.fromArray(values, cells.qualified());
    }

    private static void styleTitle(CTTitle title, int size, boolean bold) {
        (title.isSetOverlay() ? title.getOverlay() : title.addNewOverlay()).setVal(false);
        var run = title.getTx().getRich().getPArray(0).getRArray(0);
        font(run.isSetRPr() ? run.getRPr() : run.addNewRPr(), size, bold);
    }

    private static void font(CTTextCharacterProperties font, int size, boolean bold) {
        // POI would write the default locale's.
        font.setLang("en-US");
        font.setSz(size);
        font.setB(bold);
        font.addNewSolidFill().addNewSrgbClr().setVal(Theme.rgb(bold ? Theme.INK : Theme.GREY));
        font.addNewLatin().setTypeface(Theme.FONT);
    }

    private static XDDFLineProperties line(String color, double points) {
        XDDFLineProperties line = new XDDFLineProperties(fill(color));
        line.setWidth(points);
        return line;
    }

    private static XDDFSolidFillProperties fill(String color) {
        return new XDDFSolidFillProperties(XDDFColor.from(Theme.rgb(color)));
    }
}
