package org.tfbs.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.tfbs.function.Catalogue;
import org.tfbs.host.xlloop.Client;
import org.tfbs.host.xlloop.Server;
import org.tfbs.host.xlloop.ServerLimits;
import org.tfbs.host.xlloop.ServerProcess;

/** One price from the server, against a thread that only reads the same request and writes as many bytes back. */
@Fork(3) // where the system puts the two threads changes from one JVM to the next
public class LoopbackBenchmark extends Timed {
    private static final int REPLY_BYTES = 9;
    private static final byte[] REQUEST = Client.request("TFBS_PUT", 100.0, 100.0, 0.05, 0.2, 0.0, 1.0, 0.8);

    private final ByteBuffer request = ByteBuffer.allocateDirect(REQUEST.length).put(REQUEST);
    private final ByteBuffer reply = ByteBuffer.allocateDirect(REPLY_BYTES);
    private Server server;
    private SocketChannel toServer;
    private SocketChannel toEcho;

    @Setup
    public void connect() throws IOException {
        server = Server.start(ServerProcess.loopback(0), Catalogue::call, ServerLimits.of(1, 1), System.err::println);
        toServer = quick(SocketChannel.open(ServerProcess.loopback(server.port())));
        try (var listener = ServerSocketChannel.open().bind(ServerProcess.loopback(0))) {
            toEcho = quick(
                    SocketChannel.open(ServerProcess.loopback(listener.socket().getLocalPort())));
            SocketChannel accepted = quick(listener.accept());
            new Thread(() -> echo(accepted)).start();
        }
        if (!(price() > 0)) {
            throw new IllegalStateException("the server gave no price");
        }
    }

    private static SocketChannel quick(SocketChannel channel) throws IOException {
        return channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
    }

    private static void echo(SocketChannel channel) {
        ByteBuffer bytes = ByteBuffer.allocateDirect(REQUEST.length);
        try (channel) {
            while (fill(bytes, channel)) {
                channel.write(bytes.position(0).limit(REPLY_BYTES));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static boolean fill(ByteBuffer bytes, SocketChannel channel) throws IOException {
        bytes.clear();
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                return false;
            }
        }
        return true;
    }

    @TearDown
    public void disconnect() throws IOException {
        toEcho.close();
        toServer.close();
        server.close();
    }

    private double exchange(SocketChannel channel) throws IOException {
        channel.write(request.clear());
        if (!fill(reply, channel)) {
            throw new IOException("the connection was closed");
        }
        return reply.getDouble(1);
    }

    @Benchmark
    public double bareEcho() throws IOException {
        return exchange(toEcho);
    }

    @Benchmark
    @Ratio(label = "one price over loopback, against a bare echo", against = "bareEcho", must = 1.3)
    public double price() throws IOException {
        return exchange(toServer);
    }
}
