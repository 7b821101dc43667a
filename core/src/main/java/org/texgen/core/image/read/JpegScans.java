package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Finds the JPEG files of which stb_image leaves a part uninitialised: those that lack a scan or a restart interval. */
final class JpegScans {
    private static final int BASELINE_FRAME = 0xc0;
    private static final int PROGRESSIVE_FRAME = 0xc2;
    private static final int FIRST_RESTART = 0xd0;
    private static final int LAST_RESTART = 0xd7;
    private static final int END_OF_IMAGE = 0xd9;
    private static final int START_OF_SCAN = 0xda;
    private static final int RESTART_INTERVAL = 0xdd;
    private static final int BLOCK = 8;

    /** How many blocks of a component there are in one unit of an interleaved scan. */
    private record Sampling(int across, int down) {}

    private final ByteBuffer file;
    private final Map<Integer, Sampling> components = new HashMap<>();
    private final Set<Integer> scanned = new HashSet<>();
    private int at = 2;
    private int width;
    private int height;
    private int restartInterval;
    /** Those that the current scan has yet to show. */
    private long restartsDue;

    private JpegScans(byte[] content) {
        this.file = ByteBuffer.wrap(content);
    }

    /** Takes a file that stb_image has accepted, and so has sound headers. */
    static void verify(byte[] content) {
        try {
            new JpegScans(content).verify();
        } catch (IndexOutOfBoundsException end) {
            throw FileKind.JPEG.cutShort();
        }
    }

    private void verify() {
        for (int marker = nextMarker(); marker != END_OF_IMAGE; marker = nextMarker()) {
            if (marker >= FIRST_RESTART && marker <= LAST_RESTART) {
                restartsDue--;
            } else if (restartsDue > 0) {
                break;
            } else {
                readSegment(marker);
            }
        }
        if (restartsDue > 0 || !scanned.containsAll(components.keySet())) {
            throw FileKind.JPEG.damaged("a part of its pixels is missing");
        }
    }

    /** Passes over coded data, in which 0xff is followed by 0. */
    private int nextMarker() {
        while (byteAt(at) != 0xff || byteAt(at + 1) == 0 || byteAt(at + 1) == 0xff) {
            at++;
        }
        at += 2;
        return byteAt(at - 1);
    }

    private void readSegment(int marker) {
        if (marker >= BASELINE_FRAME && marker <= PROGRESSIVE_FRAME) {
            height = file.getChar(at + 3);
            width = file.getChar(at + 5);
            for (int i = 0; i < byteAt(at + 7); i++) {
                int factors = byteAt(at + 9 + 3 * i);
                components.put(byteAt(at + 8 + 3 * i), new Sampling(factors >> 4, factors & 15));
            }
        } else if (marker == RESTART_INTERVAL) {
            restartInterval = file.getChar(at + 2);
        } else if (marker == START_OF_SCAN) {
            readScanHeader();
        }
        at += file.getChar(at);
    }

    private void readScanHeader() {
        int count = byteAt(at + 2);
        // The other scans of a progressive file only refine the first of each component.
        boolean first = byteAt(at + 3 + 2 * count) == 0 && byteAt(at + 5 + 2 * count) >> 4 == 0;
        for (int i = 0; first && i < count; i++) {
            scanned.add(byteAt(at + 3 + 2 * i));
        }
        Sampling whole = new Sampling(1, 1);
        long units = units(count == 1 ? components.getOrDefault(byteAt(at + 3), whole) : whole);
        restartsDue = restartInterval == 0 ? 0 : (units - 1) / restartInterval;
    }

    private long units(Sampling sampling) {
        int across = components.values().stream().mapToInt(Sampling::across).reduce(1, Math::max);
        int down = components.values().stream().mapToInt(Sampling::down).reduce(1, Math::max);
        return (long) (Math.ceil(width * sampling.across / (double) (BLOCK * across))
                * Math.ceil(height * sampling.down / (double) (BLOCK * down)));
    }

    private int byteAt(int index) {
        return Byte.toUnsignedInt(file.get(index));
    }
}
