package org.tfbs.host.xlloop;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/** One socket, buffered. It waits for ever between messages, and only for a while inside one. */
final class Link implements RequestReader.Source, ValueWriter.Sink, AutoCloseable {
    private static final int BUFFER_BYTES = 8192;
    private static final long NEVER = Long.MAX_VALUE;

    private final SocketChannel channel;
    private final InputStream timedInput;
    private final ServerLimits limits;
    private final ByteBuffer input = ByteBuffer.allocateDirect(BUFFER_BYTES).flip();
    private final ByteBuffer output = ByteBuffer.allocateDirect(BUFFER_BYTES);
    /** A read that can time out needs an array. Most requests arrive whole and never come to one. */
    private byte[] landing = {};

    private long transferEnds = NEVER;
    private volatile long writeEnds = NEVER;

    Link(SocketChannel channel, ServerLimits limits) throws IOException {
        this.channel = channel;
        this.limits = limits;
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        // The only way to learn that an idle client's machine has gone.
        channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
        channel.socket().setSoTimeout((int) limits.stall().toMillis());
        timedInput = channel.socket().getInputStream();
    }

    /** Waits for the first byte of a message. False if the client leaves instead. */
    boolean awaitMessage() throws IOException {
        transferEnds = NEVER;
        return input.hasRemaining() || receive() > 0;
    }

    @Override
    public ByteBuffer next(int bytes) throws IOException {
        while (input.remaining() < bytes) {
            if (System.nanoTime() > transferDeadline()) {
                throw new Refusal("the request took over " + limits.transfer().toSeconds() + " s to arrive");
            }
            if (!receiveSoon()) {
                throw new Refusal("the request was cut off");
            }
        }
        return input;
    }

    private long transferDeadline() {
        if (transferEnds == NEVER) {
            transferEnds = System.nanoTime() + limits.transfer().toNanos();
        }
        return transferEnds;
    }

    private int receive() throws IOException {
        try {
            return channel.read(input.compact());
        } finally {
            input.flip();
        }
    }

    private boolean receiveSoon() throws IOException {
        if (landing.length == 0) {
            landing = new byte[BUFFER_BYTES];
        }
        input.compact();
        try {
            int count = timedInput.read(landing, 0, input.remaining());
            input.put(landing, 0, Math.max(count, 0));
            return count > 0;
        } catch (SocketTimeoutException silence) {
            return false;
        } finally {
            input.flip();
        }
    }

    /** Looks without waiting. Only for use between a request and its reply. */
    boolean isClientThere() {
        try {
            channel.configureBlocking(false);
            int count = receive();
            channel.configureBlocking(true);
            return count >= 0;
        } catch (IOException lost) {
            return false;
        }
    }

    /** The reply's time starts afresh. */
    void endOfRequest() {
        transferEnds = NEVER;
    }

    @Override
    public ByteBuffer room(int bytes) throws IOException {
        if (output.remaining() < bytes) {
            flush();
        }
        return output;
    }

    void flush() throws IOException {
        // A write cannot time out. The server's watchman closes the socket instead.
        writeEnds = Math.min(
                transferDeadline(), System.nanoTime() + 3 * limits.stall().toNanos());
        output.flip();
        while (output.hasRemaining()) {
            channel.write(output);
        }
        output.clear();
        writeEnds = NEVER;
    }

    boolean isStuckWriting() {
        return System.nanoTime() > writeEnds;
    }

    void flushLast() throws IOException {
        transferEnds = NEVER;
        flush();
        channel.shutdownOutput();
    }

    /** Discards what the client still sends. Closing with bytes unread would reset the socket and lose the reply. */
    void drain() throws IOException {
        long end = System.nanoTime() + limits.transfer().toNanos();
        do {
            input.position(input.limit());
        } while (receiveSoon() && System.nanoTime() < end);
    }

    String client() {
        return String.valueOf(channel.socket().getRemoteSocketAddress());
    }

    @Override
    public void close() {
        closeQuietly(channel);
    }

    static void closeQuietly(Closeable socket) {
        try {
            socket.close();
        } catch (IOException failure) {
            // The socket is of no further use either way.
        }
    }
}
