package org.tfbs.bench;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.PropertyValue;
import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.bridge.XUnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellSeries;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheets;
import com.sun.star.table.XCellRange;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tfbs.host.libreoffice.Office;
import org.tfbs.testing.LibreOffice;

/** A new sheet in a headless LibreOffice of its own, which has the extension and is driven over loopback. */
final class CalcSheet implements AutoCloseable {
    private static final int CONNECTION_ATTEMPTS = 600;

    private final Process process;
    private final XCalculatable document;
    private final XCellRange cells;

    CalcSheet() throws Exception {
        String address;
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            address = "socket,host=127.0.0.1,port=" + free.getLocalPort() + ";urp;";
        }
        Office office = LibreOffice.office();
        List<String> command = new ArrayList<>(List.of(
                office.programs().resolve("soffice").toString(), "--headless", "--norestore", "--accept=" + address));
        command.addAll(office.settings());
        process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            Object desktop = connect(address).createInstance("com.sun.star.frame.Desktop");
            var hidden = new PropertyValue();
            hidden.Name = "Hidden";
            hidden.Value = true;
            Object loaded = queryInterface(XComponentLoader.class, desktop)
                    .loadComponentFromURL("private:factory/scalc", "_blank", 0, new PropertyValue[] {hidden});
            document = queryInterface(XCalculatable.class, loaded);
            document.enableAutomaticCalculation(false);
            XSpreadsheets sheets =
                    queryInterface(XSpreadsheetDocument.class, loaded).getSheets();
            cells = queryInterface(XCellRange.class, sheets.getByName(sheets.getElementNames()[0]));
        } catch (Exception failure) {
            close();
            throw failure;
        }
    }

    void setValues(String range, Object[][] rows) {
        queryInterface(XCellRangeData.class, cells.getCellRangeByName(range)).setDataArray(rows);
    }

    void setArrayFormula(String range, String formula) {
        queryInterface(XArrayFormulaRange.class, cells.getCellRangeByName(range))
                .setArrayFormula(formula);
    }

    void fillDown(String range, String firstFormula) throws Exception {
        XCellRange column = cells.getCellRangeByName(range);
        column.getCellByPosition(0, 0).setFormula(firstFormula);
        queryInterface(XCellSeries.class, column).fillAuto(FillDirection.TO_BOTTOM, 1);
    }

    double number(String cell) throws Exception {
        return cells.getCellRangeByName(cell).getCellByPosition(0, 0).getValue();
    }

    void recalculate() {
        document.calculateAll();
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private static XMultiServiceFactory connect(String address) throws Exception {
        XUnoUrlResolver resolver =
                UnoUrlResolver.create(Bootstrap.createInitialComponentContext((Map<String, Object>) null));
        for (int attempt = 1; ; attempt++) {
            try {
                return queryInterface(
                        XMultiServiceFactory.class, resolver.resolve("uno:" + address + "StarOffice.ServiceManager"));
            } catch (NoConnectException notYet) {
                if (attempt == CONNECTION_ATTEMPTS) {
                    throw notYet;
                }
                Thread.sleep(100);
            }
        }
    }
}
