package dev.proxyline.server.web.intake;

import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.tomcat.util.net.NioChannel;
import org.apache.tomcat.util.net.NioEndpoint;
import org.apache.tomcat.util.net.SocketEvent;
import org.apache.tomcat.util.net.SocketWrapperBase;

/**
 * Tomcat's sockets, with room for a newcomer. At its limit of connections Tomcat stops accepting, so enough silent clients
 * would lock out everyone, the probes too. Here the connection that has kept the service waiting for longest times out early.
 */
final class EvictingEndpoint extends NioEndpoint {

    /** A client that was heard from within this time keeps its connection. */
    private static final long GRACE_MILLIS = 1000;

    private static final long MILLIS_BETWEEN_LOOKS = 5;

    /** So many are closed at a time, so that a crowd of newcomers need not wait for them one by one. */
    private static final int EVICTED_SHARE = 50;

    /** The acceptor calls this before each connection that it accepts. */
    @Override
    protected void countUpOrAwaitConnection() throws InterruptedException {
        while (getMaxConnections() > 0 && getConnectionCount() >= getMaxConnections() && isRunning() && !isPaused()) {
            evict(1 + getMaxConnections() / EVICTED_SHARE);
            Thread.sleep(MILLIS_BETWEEN_LOOKS);
        }
        super.countUpOrAwaitConnection();
    }

    private void evict(int most) {
        record Silent(NioSocketWrapper socket, long since) {}
        long now = System.currentTimeMillis();
        List<Silent> silent = new ArrayList<>();
        int leaving = 0;
        for (SocketWrapperBase<NioChannel> connection : getConnections()) {
            if (connection.getError() != null) {
                leaving++;
            } else if (connection instanceof NioSocketWrapper socket && waitsForClient(socket)) {
                silent.add(new Silent(socket, Math.max(socket.getLastRead(), socket.getLastWrite())));
            }
        }
        silent.stream()
                .filter(candidate -> now - candidate.since() > GRACE_MILLIS)
                .sorted(Comparator.comparingLong(Silent::since))
                .limit(Math.max(0, most - leaving))
                .forEach(candidate -> timeOut(candidate.socket()));
    }

    /** Whether only the client can move it on: the poller watches it, and no thread is working on it. */
    private static boolean waitsForClient(NioSocketWrapper socket) {
        if (socket.interestOps() == 0 || !socket.getLock().tryLock()) {
            return false;
        }
        socket.getLock().unlock();
        return true;
    }

    /** As Tomcat's poller ends a connection whose time is up, so that its request is told and cleans up. */
    private void timeOut(NioSocketWrapper socket) {
        socket.setError(new SocketTimeoutException());
        if (!processSocket(socket, SocketEvent.ERROR, true)) {
            socket.close();
        }
    }
}
