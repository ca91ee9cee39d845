package io.lnavkit.acceptance;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Makes L1 C/A baseband of GPS or GLONASS from bits: 8-bit I and Q in turn, with noise. The product
 * itself stays bits.
 */
final class Modulator {
  static final int SAMPLES_PER_SECOND = 2_048_000;

  private static final double NOISE = 20;
  private static final double AMPLITUDE =
      NOISE * Math.sqrt(2 * Math.pow(10, 4.7) / SAMPLES_PER_SECOND);

  /** The code lasts a millisecond. */
  record Channel(
      int[] code,
      double carrierHertz,
      int codesPerBit,
      double dopplerHertz,
      double delayChips,
      String bits) {
    /** IS-GPS-200N 3.3.2.3, with the taps of G2 from Table 3-Ia. */
    static Channel gps(
        int firstTap, int secondTap, double dopplerHertz, double delayChips, String bits) {
      int g1 = 0x3FF;
      int g2 = 0x3FF;
      int[] code = new int[1023];
      for (int i = 0; i < code.length; i++) {
        code[i] = (g1 >> 9 ^ g2 >> (firstTap - 1) ^ g2 >> (secondTap - 1)) & 1;
        g1 = (g1 << 1 | (Integer.bitCount(g1 & 0b1000000100) & 1)) & 0x3FF;
        g2 = (g2 << 1 | (Integer.bitCount(g2 & 0b1110100110) & 1)) & 0x3FF;
      }
      return new Channel(code, 1_575_420_000, 20, dopplerHertz, delayChips, bits);
    }

    /** On channel 0, by GLONASS ICD 5.1 3.3.2.1. */
    static Channel glonass(double dopplerHertz, double delayChips, String symbols) {
      int register = 0x1FF;
      int[] code = new int[511];
      for (int i = 0; i < code.length; i++) {
        code[i] = register >> 6 & 1;
        register = (register << 1 | (Integer.bitCount(register & 0b100010000) & 1)) & 0x1FF;
      }
      return new Channel(code, 1_602_000_000, 10, dopplerHertz, delayChips, symbols);
    }
  }

  private Modulator() {}

  /** Each satellite has 47 dB-Hz. */
  static void write(List<Channel> channels, int seconds, Path file) throws IOException {
    Random random = new Random(1);
    int block = SAMPLES_PER_SECOND / 10;
    double[] noise =
        DoubleStream.generate(() -> NOISE * random.nextGaussian()).limit(20L * block).toArray();
    byte[] bytes = new byte[2 * block];
    try (OutputStream out = Files.newOutputStream(file)) {
      for (long first = 0; first < (long) seconds * SAMPLES_PER_SECOND; first += block) {
        int offset = random.nextInt(18 * block);
        double[] samples = Arrays.copyOfRange(noise, offset, offset + 2 * block);
        for (Channel channel : channels) {
          add(channel, first, samples);
        }
        for (int i = 0; i < bytes.length; i++) {
          bytes[i] = (byte) Math.max(-127, Math.min(127, Math.round(samples[i])));
        }
        out.write(bytes);
      }
    }
  }

  private static void add(Channel channel, long first, double[] samples) {
    int[] code = channel.code();
    double chipsPerSample =
        1000.0
            * code.length
            * (1 + channel.dopplerHertz / channel.carrierHertz)
            / SAMPLES_PER_SECOND;
    double turn = 2 * Math.PI * channel.dopplerHertz / SAMPLES_PER_SECOND;
    double stepCos = Math.cos(turn);
    double stepSin = Math.sin(turn);
    double cos = AMPLITUDE * Math.cos(turn * first);
    double sin = AMPLITUDE * Math.sin(turn * first);
    for (int i = 0; i < samples.length / 2; i++) {
      int chip = (int) ((first + i) * chipsPerSample + channel.delayChips);
      int sign =
          1
              - 2
                  * ((code[chip % code.length]
                          ^ channel.bits.charAt(chip / (code.length * channel.codesPerBit)))
                      & 1);
      samples[2 * i] += sign * cos;
      samples[2 * i + 1] += sign * sin;
      double next = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = next;
    }
  }
}
