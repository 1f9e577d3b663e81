package dev.proxyline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/** A stand-in for DNS on a free loopback port, which gives every name the same address. */
final class NameServer implements AutoCloseable {

    /** The name in the question, type A, class IN, an hour to live, and four bytes of address. */
    private static final byte[] RECORD = HexFormat.of().parseHex("c00c" + "0001" + "0001" + "00000e10" + "0004");

    private volatile InetAddress address = InetAddress.getByName("127.0.0.1");
    private final DatagramSocket socket = new DatagramSocket(0, address);

    NameServer() throws IOException {
        new Thread(this::serve).start();
    }

    URI uri() {
        return URI.create("dns://127.0.0.1:" + socket.getLocalPort());
    }

    void answerWith(InetAddress moved) {
        address = moved;
    }

    private void serve() {
        try {
            while (true) {
                DatagramPacket packet = new DatagramPacket(new byte[512], 512);
                socket.receive(packet);
                // The answer is the question, with the flags of a response and a count of one record, and then that
                // record.
                ByteBuffer answer = ByteBuffer.wrap(packet.getData()).position(packet.getLength());
                answer.putShort(2, (short) 0x8180)
                        .putShort(6, (short) 1)
                        .put(RECORD)
                        .put(address.getAddress());
                packet.setLength(answer.position());
                socket.send(packet);
            }
        } catch (IOException failure) {
            if (!socket.isClosed()) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
