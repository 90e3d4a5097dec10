package org.leeway.step.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataTest {
  @Test
  void everyFiniteDoubleKeepsItsBits() {
    double[] numbers =
        new SplittableRandom(1)
            .longs(5000)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    Data read = Data.fromJson(Data.builder().put("x", numbers).build().toJson());
    assertArrayEquals(numbers, read.numbers("x"));
  }

  @Test
  void nestedValuesReadBackEqualAndInOrder() {
    Data data =
        Data.builder()
            .put("z", Long.MAX_VALUE)
            .put("a", "\"quoted\" <b>\n\u03b2")
            .put("whole", 2.0)
            .putObjects("rows", List.of(Data.builder().put("on", true).build()))
            .build();
    Data read = Data.fromJson(data.toJson());
    assertEquals(data, read);
    assertEquals(List.of("z", "a", "whole", "rows"), List.copyOf(read.keys()));
    assertEquals(Long.MAX_VALUE, read.count("z"));
  }

  @Test
  void whatIsNotFiniteIsNull() {
    Data data = Data.builder().put("beta", Double.POSITIVE_INFINITY).build();
    assertTrue(data.toJson().contains("\"beta\": null"));
    assertFalse(data.has("beta"));
    assertEquals(Double.NaN, Data.fromJson(data.toJson()).number("beta"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[]", "{\"a\": 1", "{\"a\": NaN}", "{} {}"})
  void otherTextsAreRefused(String text) {
    assertThrows(IllegalArgumentException.class, () -> Data.fromJson(text));
  }
}
