package io.avirel.platform.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1e-5|0.00001",
        "0,00001|0.00001",
        "0.00001|0.00001",
        "1,5E-5|0.000015",
        ",5|0.5",
        "0,001|0.001",
        "12 000|12000",
        "12\u00a0000,5|12000.5",
        "12,000.5|12000.5",
        "1,000,000|1000000",
        "1.234,5|1234.5",
        "−3|-3"
      })
  void readsWhatPeopleType(String typed, BigDecimal meant) {
    assertThat(TypedNumber.parse(typed)).isEqualByComparingTo(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "1d", "0x10", "1e", "1 2", "1,2,3", "1e99999", "5%"})
  void refusesWhatIsNotANumber(String typed) {
    assertThatThrownBy(() -> TypedNumber.parse(typed)).hasMessageContaining("Enter a number");
  }

  @Test
  void asksAboutACommaThatCouldBeEither() {
    assertThatThrownBy(() -> TypedNumber.parse("12,000"))
        .hasMessageContainingAll("12000", "12.000");
  }

  @Test
  void neverRoundsToOne() {
    assertThat(Numbers.nearOne(3e-9)).isEqualTo("0.999999997");
    assertThat(Numbers.nearOne(1e-24).replace('\u00a0', ' ')).isEqualTo("1 − 1.00 × 10⁻²⁴");
    assertThat(Numbers.nearOne(0)).isEqualTo("1");
    assertThat(Numbers.margin(0.99999)).isEqualTo("0.999");
    assertThat(Numbers.percent(0.99999)).isEqualTo(">99.9%");
  }

  @Test
  void roundingUpCarriesIntoTheExponent() {
    assertThat(Numbers.scientific(9.9999e-5).replace('\u00a0', ' ')).isEqualTo("1.00 × 10⁻⁴");
  }

  @Test
  void aValueJustAboveItsLimitDoesNotReadAsTheLimit() {
    assertThat(Numbers.scientificAbove(1.0032e-5, 1e-5)).startsWith("1.003\u00a0");
    assertThat(Numbers.scientificAbove(1.59e-9, 1e-9)).startsWith("1.59\u00a0");
    assertThat(Numbers.scientificAbove(Math.nextUp(1e-5), 1e-5)).matches("1\\.0+[1-9]\\h.*");
  }

  @Test
  void aPercentageIsToldHowToWriteAShare() {
    assertThatThrownBy(() -> TypedNumber.parse("5 %")).hasMessageContaining("0.05 for 5%");
  }

  @Test
  void anEditedNumberComesBackToTheLastBit() {
    new Random(5)
        .doubles(2_000, -30, 12)
        .map(power -> Math.pow(10, power))
        .forEach(
            value ->
                assertThat(TypedNumber.parse(Numbers.editable(value)).doubleValue())
                    .isEqualTo(value));
  }
}
