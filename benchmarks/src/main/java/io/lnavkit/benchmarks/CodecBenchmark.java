package io.lnavkit.benchmarks;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.orekit.gnss.metric.parser.ByteArrayEncodedMessage;
import org.orekit.gnss.rflink.gps.SubFrame;

/**
 * Subframes 1 to 3 with random fields, from packed bytes to the integer of every field and back.
 * Times are for one subframe.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
// A fixed heap, since a growing one charges its page faults to whichever job allocates.
@Fork(
    value = 3,
    jvmArgsAppend = {"-Xms128m", "-Xmx128m", "-XX:+AlwaysPreTouch"})
@OperationsPerInvocation(CodecBenchmark.COUNT)
public class CodecBenchmark {
  static final int COUNT = 1500;
  private static final int BYTES = 38;

  private final Layout[] layouts = new Layout[COUNT];
  private final long[][] fields = new long[COUNT][];
  private final ByteBuf packed = Unpooled.wrappedBuffer(new byte[COUNT * BYTES + 8]);
  private final ByteBuf target = Unpooled.wrappedBuffer(new byte[COUNT * BYTES + 8]);
  private final ByteArrayEncodedMessage[] messages = new ByteArrayEncodedMessage[COUNT];
  private final long[] raw = new long[64];

  @Setup
  public void prepare() {
    Random random = new Random(1);
    for (int i = 0; i < COUNT; i++) {
      layouts[i] = Lnav.FAMILY.dataSetLayouts().get(i % 3);
      SubframeBuilder builder = Lnav.GPS.blank(layouts[i]);
      layouts[i].body().forEach(field -> builder.raw(field, field.extend(random.nextLong())));
      Subframe subframe = builder.startingAt(GpsTime.of(2380, i / 3 * 30L + i % 3 * 6L)).build();
      fields[i] = new long[layouts[i].fields().size()];
      subframe.rawFields(fields[i]);
      subframe.write(packed, 300L * i);
      // Orekit is spared two jobs: it gets each subframe at a byte boundary, with the inversion by
      // D30* undone.
      byte[] bytes = new byte[BYTES];
      int[] words = subframe.words();
      for (int n = 0; n < words.length; n++) {
        BitBuffers.set(
            Unpooled.wrappedBuffer(bytes),
            30L * n,
            30,
            n > 0 && (words[n - 1] & 1) == 1 ? words[n] ^ 0x3FFFFFC0 : words[n]);
      }
      messages[i] = new ByteArrayEncodedMessage(bytes);
    }
  }

  @Benchmark
  public void decode(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      Subframe subframe = Lnav.FAMILY.decode(packed, 300L * i);
      subframe.rawFields(raw);
      sink.consume(subframe.isIntact());
      sink.consume(raw);
    }
  }

  @Benchmark
  public void encode(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      Lnav.FAMILY.encode(layouts[i], fields[i]).write(target, 300L * i);
      sink.consume(target);
    }
  }

  @Benchmark
  public void orekit(Blackhole sink) {
    for (ByteArrayEncodedMessage message : messages) {
      message.start();
      SubFrame subframe = SubFrame.parse(message);
      sink.consume(subframe.hasParityErrors());
      sink.consume(subframe);
    }
  }
}
