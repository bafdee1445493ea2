package org.mes.app.system;

import java.util.Random;
import java.util.SplittableRandom;
import org.mes.api.model.Case;
import org.mes.app.generate.Town;

/** Small generated towns of random size. */
final class RandomTown {
    private RandomTown() {}

    static Case of(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return Town.generate(random, 6 + random.nextInt(20));
    }
}
