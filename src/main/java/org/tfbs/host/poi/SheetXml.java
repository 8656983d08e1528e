package org.tfbs.host.poi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import javax.xml.transform.TransformerException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Puts new values into a sheet's XML and touches nothing else in it. */
final class SheetXml {
    private SheetXml() {}

    static void patch(InputStream in, List<NewValue> values, OutputStream out) throws IOException {
        try {
            Document sheet = DocumentHelper.readDocument(in);
            if (store(children(sheet.getDocumentElement(), "sheetData").get(0), values)) {
                // The used range is optional, and some readers would stop at its old edge.
                children(sheet.getDocumentElement(), "dimension").forEach(sheet.getDocumentElement()::removeChild);
            }
            XMLHelper.newTransformer().transform(new DOMSource(sheet), new StreamResult(out));
        } catch (SAXException | TransformerException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** Whether cells had to be added: some programs save only the first cell of an array formula. */
    private static boolean store(Element data, List<NewValue> values) {
        NavigableMap<Integer, Element> rows = numbered(data, "row", text -> Integer.parseInt(text.strip()) - 1);
        Map<Integer, List<NewValue>> byRow = new TreeMap<>();
        values.forEach(value ->
                byRow.computeIfAbsent(value.row(), row -> new ArrayList<>()).add(value));
        boolean grown = false;
        for (var entry : byRow.entrySet()) {
            Element row = child(data, "row", rows, entry.getKey(), Integer.toString(entry.getKey() + 1));
            NavigableMap<Integer, Element> cells = numbered(row, "c", text -> new CellReference(text).getCol());
            for (NewValue value : entry.getValue()) {
                if (!cells.containsKey(value.column())) {
                    grown = true;
                    row.removeAttribute("spans");
                }
                String address = CellReference.convertNumToColString(value.column()) + (value.row() + 1);
                set(child(row, "c", cells, value.column(), address), value);
            }
        }
        return grown;
    }

    private static void set(Element cell, NewValue value) {
        children(cell, "v").forEach(cell::removeChild);
        children(cell, "is").forEach(cell::removeChild);
        // It points to details of the old value, such as which kind of spill error it was.
        cell.removeAttribute("vm");
        cell.setAttribute("t", value.type());
        Element content = create(cell, "v");
        content.setTextContent(value.text());
        List<Element> formula = children(cell, "f");
        cell.insertBefore(
                content,
                formula.isEmpty() ? cell.getFirstChild() : formula.get(0).getNextSibling());
    }

    /** The child with this number, added in its place if it is missing. */
    private static Element child(
            Element parent, String name, NavigableMap<Integer, Element> known, int number, String address) {
        Element child = known.get(number);
        if (child == null) {
            child = create(parent, name);
            child.setAttribute("r", address);
            Map.Entry<Integer, Element> before = known.lowerEntry(number);
            parent.insertBefore(
                    child,
                    before == null ? parent.getFirstChild() : before.getValue().getNextSibling());
            known.put(number, child);
        }
        return child;
    }

    /** Children by their address. One without an address follows the one before it. */
    private static NavigableMap<Integer, Element> numbered(Element parent, String name, ToIntFunction<String> number) {
        NavigableMap<Integer, Element> numbered = new TreeMap<>();
        int last = -1;
        for (Element child : children(parent, name)) {
            last = child.hasAttribute("r") ? number.applyAsInt(child.getAttribute("r")) : last + 1;
            numbered.put(last, child);
        }
        return numbered;
    }

    private static Element create(Element parent, String name) {
        String prefix = parent.getPrefix();
        return parent.getOwnerDocument()
                .createElementNS(parent.getNamespaceURI(), prefix == null ? name : prefix + ":" + name);
    }

    private static List<Element> children(Element parent, String name) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element && name.equals(element.getLocalName())) {
                children.add(element);
            }
        }
        return children;
    }
}
