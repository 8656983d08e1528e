package org.tfbs.host.excel;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tfbs.host.xlloop.Server;

/** The folder that holds the XLLs, tfbs.jar and perhaps tfbs.ini. */
public record AddinFolder(Path path) {
    private static final int MAX_SMALL_FILE = 16_384;
    private static final int MAX_PORT = 65_535;
    private static final Pattern FOREIGN_ZONE = Pattern.compile("ZoneId=[34]");
    private static final Pattern SETTING = Pattern.compile("(?im)^\\h*(servers?|port)\\h*=([^;#\\r\\n]*)");
    private static final Pattern ADDRESS = Pattern.compile("([^:\\s]+)\\h*(?::\\h*(\\d{1,5}))?");

    public Path xll(Bitness bitness) {
        return path.resolve(bitness.fileName());
    }

    /** Whether the file is there, and is a library for that Excel. */
    public boolean has(Bitness bitness) {
        return Bitness.of(xll(bitness)).filter(bitness::equals).isPresent();
    }

    public boolean hasJar() {
        return Files.isRegularFile(path.resolve("tfbs.jar"));
    }

    /** Whether Windows has marked the XLL as a download, which Excel refuses to load. */
    public boolean isBlocked(Bitness bitness) {
        try {
            return FOREIGN_ZONE.matcher(read(downloadMark(bitness))).find();
        } catch (IOException unmarked) {
            return false;
        }
    }

    /** Does what Unblock does in the file's Properties. */
    public boolean unblock(Bitness bitness) {
        return downloadMark(bitness).delete();
    }

    /** A File, because a Path cannot name an alternate data stream. */
    private File downloadMark(Bitness bitness) {
        return new File(xll(bitness) + ":Zone.Identifier");
    }

    /** Where the add-in looks for its server. */
    public record Servers(List<InetSocketAddress> addresses, boolean startedByAddin) {
        public static Servers local(int port) {
            return new Servers(List.of(InetSocketAddress.createUnresolved("127.0.0.1", port)), true);
        }
    }

    public Servers servers() throws IOException {
        File settings = path.resolve("tfbs.ini").toFile();
        var named = new ArrayList<InetSocketAddress>();
        int port = Server.DEFAULT_PORT;
        for (Matcher setting = SETTING.matcher(settings.exists() ? read(settings) : ""); setting.find(); ) {
            String value = setting.group(2).replace("\"", "").strip();
            if (setting.group(1).equalsIgnoreCase("port")) {
                port = port(value);
            } else {
                for (String entry : value.split(",", -1)) {
                    if (!entry.isBlank()) {
                        named.add(address(entry.strip()));
                    }
                }
            }
        }
        return named.isEmpty() ? Servers.local(port) : new Servers(named, false);
    }

    private static InetSocketAddress address(String entry) throws IOException {
        Matcher parts = ADDRESS.matcher(entry);
        if (!parts.matches()) {
            throw new IOException("tfbs.ini: '" + entry + "' is not of the form host:port");
        }
        String port = parts.group(2);
        return InetSocketAddress.createUnresolved(parts.group(1), port == null ? Server.DEFAULT_PORT : port(port));
    }

    private static int port(String text) throws IOException {
        int port = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
        if (port < 1 || port > MAX_PORT) {
            throw new IOException("tfbs.ini: port = " + text + " must be a whole number from 1 to " + MAX_PORT);
        }
        return port;
    }

    /** The file's ASCII characters, which is enough to read its keys in UTF-8 and in UTF-16 alike. */
    private static String read(File file) throws IOException {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readNBytes(MAX_SMALL_FILE), StandardCharsets.ISO_8859_1).replaceAll("[^\\t-~]", "");
        }
    }
}
