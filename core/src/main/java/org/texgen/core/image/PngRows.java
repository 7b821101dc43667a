package org.texgen.core.image;

/** A picture's rows as PNG compresses them: the first so many channels, each less a guess from its neighbours. */
record PngRows(Pixels pixels, int channels) {
    private static final byte UP = 2;
    private static final byte AVERAGE = 3;
    private static final byte PAETH = 4;
    private static final int HIGH_BITS = 0x80808080;

    /** With the byte that names its filter. */
    int rowBytes() {
        return 1 + pixels.size().width() * channels * pixels.depth().bytes();
    }

    /**
     * The rows from {@code first} up to {@code end}.
     *
     * @param closely guesses from the left too. That gives smaller numbers, and fewer repeats.
     */
    byte[] filtered(int first, int end, boolean closely) {
        byte[] out = new byte[(end - first) * rowBytes()];
        int words = pixels.size().width() * pixels.depth().bytes();
        int[] above = new int[words];
        int[] here = new int[words];
        if (first > 0) {
            pixels.getWords(first - 1, above);
        }
        for (int row = first, at = 0; row < end; row++, at += rowBytes()) {
            if (pixels.repeats(row)) {
                out[at] = UP;
                continue;
            }
            pixels.getWords(row, here);
            if (pixels.depth() == Pixels.Depth.BYTE) {
                out[at] = closely ? AVERAGE : UP;
                filterBytes(here, above, closely, out, at + 1);
            } else {
                out[at] = closely ? PAETH : UP;
                filterShorts(here, above, closely, out, at + 1);
            }
            int[] spare = above;
            above = here;
            here = spare;
        }
        return out;
    }

    /** Works on the four bytes of a pixel at once, and keeps carries from crossing between them. */
    private void filterBytes(int[] here, int[] above, boolean average, byte[] out, int start) {
        int kept = channels;
        int left = 0;
        for (int x = 0, at = start; x < here.length; x++, at += kept) {
            int up = above[x];
            int guess = average ? (left & up) + ((left ^ up) >>> 1 & ~HIGH_BITS) : up;
            left = here[x];
            int rest = ((left | HIGH_BITS) - (guess & ~HIGH_BITS)) ^ ((left ^ ~guess) & HIGH_BITS);
            out[at] = (byte) rest;
            if (kept > 1) {
                out[at + 1] = (byte) (rest >> 8);
                out[at + 2] = (byte) (rest >> 16);
                if (kept > 3) {
                    out[at + 3] = (byte) (rest >> 24);
                }
            }
        }
    }

    /** A pixel is two words, and PNG wants the high byte of a sample first. */
    private void filterShorts(int[] here, int[] above, boolean paeth, byte[] out, int start) {
        int step = 2 * channels;
        for (int i = 0; i < step; i++) {
            int shift = 8 * ((i ^ 1) & 3);
            int left = 0;
            int upLeft = 0;
            for (int word = i / 4, at = start + i; word < here.length; word += 2, at += step) {
                int up = above[word] >> shift & 0xff;
                int guess = paeth ? paeth(left, up, upLeft) : up;
                left = here[word] >> shift & 0xff;
                upLeft = up;
                out[at] = (byte) (left - guess);
            }
        }
    }

    /** The neighbour that is nearest to left + up - upLeft. It has no branch, as noise would mislead the processor. */
    private static int paeth(int left, int up, int upLeft) {
        int toLeft = (up - upLeft) * (up - upLeft);
        int toUp = (left - upLeft) * (left - upLeft);
        int toUpLeft = (left + up - 2 * upLeft) * (left + up - 2 * upLeft);
        int upWins = (toUp - toLeft) >> 31;
        int best = left ^ ((left ^ up) & upWins);
        int toBest = toLeft ^ ((toLeft ^ toUp) & upWins);
        return best ^ ((best ^ upLeft) & ((toUpLeft - toBest) >> 31));
    }
}
