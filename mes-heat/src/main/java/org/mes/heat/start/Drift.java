package org.mes.heat.start;

/**
 * Hastens the flows of one island where they creep the same way round after round, as they do around a nearly still
 * pipe. Where that pipe is about to turn, the creep can last for hundreds of rounds, and Newton's method finds no root
 * near by. A leap only ever goes the way that the flows are going, so it leads to a stable state as they would.
 */
final class Drift {
    /** Two rounds go the same way if the cosine between their moves is above this. */
    private static final double PARALLEL = 0.95;

    /** Moves that shrink to less than this share from round to round need no help. */
    private static final double SLOW = 0.5;

    /** A leap stands for at most this many times the rounds of the longest before it. */
    private static final double GROWTH = 4;

    /** The most that a leap changes the logarithm of a flow. */
    private static final double LARGEST_LEAP = 0.1;

    /** Smaller moves tell nothing. */
    private static final double ROUND_OFF = 1e-9;

    /** The scalar products of this round's moves and the last round's. */
    private double nowByNow;

    private double nowByLast;
    private double lastByLast;

    /** The number of rounds for which the present moves stand. */
    private double rounds = 1;

    private double longest = 1;
    private double reach = GROWTH;

    /** It falls whenever a leap has gone too far, so that leaps cannot go round in a circle. */
    private double mostReach = Double.POSITIVE_INFINITY;

    /** Notes the move that one flow asks for in this round, and that of the last round. */
    void add(double now, double last) {
        nowByNow += now * now;
        nowByLast += now * last;
        lastByLast += last * last;
    }

    /** Decides on a leap, once all the moves of a round are noted. The round after a leap is a plain one. */
    void decide() {
        double ratio = nowByLast / lastByLast;
        if (leaps()) {
            mostReach = ratio < 0 ? Math.max(2, rounds / 2) : mostReach;
            reach = Math.min(mostReach, Math.max(reach, GROWTH * rounds));
            rounds = 1;
        } else if (ratio > SLOW && nowByLast > PARALLEL * Math.sqrt(nowByNow * lastByLast)) {
            // The sum of a geometric series, as far as it can be trusted.
            rounds = 1 / Math.max(1 - ratio, 1 / reach);
            longest = nowByNow > ROUND_OFF * ROUND_OFF ? Math.max(longest, rounds) : longest;
        }
        nowByNow = 0;
        nowByLast = 0;
        lastByLast = 0;
    }

    /** Whether the round that was decided last is a leap. */
    boolean leaps() {
        return rounds > 1;
    }

    /** How many times the change of this round the flows may yet have to go, by how slow they have been. */
    double slowness() {
        return longest / rounds;
    }

    /** What becomes of a move in that round. */
    double hasten(double move) {
        double size = Math.abs(move);
        return Math.copySign(Math.max(size, Math.min(LARGEST_LEAP, rounds * size)), move);
    }
}
