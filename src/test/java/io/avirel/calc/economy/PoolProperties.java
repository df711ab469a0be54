package io.avirel.calc.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PoolProperties {
  @Property(seed = "3", tries = 300)
  void theStockIsTheLeastThatProtectsAndTheFiguresAgree(@ForAll long seed) {
    Random random = new Random(seed);
    Pool pool = Pool.of(Math.pow(10, 7 * random.nextDouble() - 3), 30);
    double wanted = 1 - Math.pow(10, -6 * random.nextDouble());
    int stock = pool.stockFor(wanted);

    assertThat(pool.protection(stock)).isGreaterThanOrEqualTo(wanted);
    assertThat(pool.fillRate(stock)).isLessThan(wanted);
    assertThat(pool.fillRate(stock) + pool.stockOut(stock)).isCloseTo(1, within(1e-12));
    // One more spare removes a backorder exactly when the pool was short.
    assertThat(pool.backorders(stock) - pool.backorders(stock + 1))
        .isCloseTo(pool.stockOut(stock + 1), withinPercentage(1e-7));
  }

  @Property(seed = "4", tries = 20)
  void aPoolWithNoRemovalsNeedsNoSpares(@ForAll boolean noTurnaround) {
    Pool pool = noTurnaround ? Pool.of(5, 0) : Pool.of(0, 30);
    assertThat(pool.stockFor(0.999)).isZero();
    assertThat(pool.backorders(0)).isZero();
    assertThat(pool.stockOut(1)).isZero();
  }
}
