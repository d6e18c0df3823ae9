package org.versta.agreement;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.versta.models.ModelException;

/** The learned part of the checker: word counts, and a few networks that judge together. */
final class Weights {
  static final int NETWORKS = 3;

  private static final int MAGIC = 0x56414752;
  private static final int VERSION = 2;

  /** Below these odds from the first network, the others are not asked. */
  private static final double LEAST_ODDS = -0.5;

  private final Usage usage;
  private final Hashes facts;
  private final List<Network> networks;

  Weights(Usage usage, Hashes facts, List<Network> networks) {
    this.usage = usage;
    this.facts = facts;
    this.networks = networks;
  }

  Usage usage() {
    return usage;
  }

  /**
   * The likeliest error among links of which some disagree, by the mean of the networks' scores. It
   * uses up the evidence, whose arrays it writes over.
   */
  Suspicion weigh(Evidence evidence, List<Link> links) {
    int[] rows = evidence.facts;
    int known = 0;
    for (int part = 0, at = 0; part < evidence.ends.length; part++) {
      for (; at < evidence.ends[part]; at++) {
        int row = facts.find(evidence.facts[at]);
        rows[known] = row;
        known += row < 0 ? 0 : 1;
      }
      evidence.ends[part] = known;
    }
    float[] mean = networks.get(0).score(rows, evidence.ends, links);
    Suspicion first = Suspicion.of(links, mean);
    if (first.odds() < LEAST_ODDS) {
      return first;
    }
    for (int asked = 1; asked < networks.size(); asked++) {
      float[] scores = networks.get(asked).score(rows, evidence.ends, links);
      for (int at = 0; at < mean.length; at++) {
        mean[at] = (mean[at] * asked + scores[at]) / (asked + 1);
      }
    }
    return Suspicion.of(links, mean);
  }

  static Weights read(String file, byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      if (in.getInt() != MAGIC) {
        throw new ModelException(file, "not a file of agreement weights");
      }
      int version = in.getInt();
      if (version != VERSION) {
        throw new ModelException(
            file, "has format " + version + ", not " + VERSION + ": train it again");
      }
      Usage usage = Usage.read(in);
      int[] facts = readKeys(in);
      List<Network> networks = new ArrayList<>();
      while (networks.size() < NETWORKS) {
        networks.add(Network.read(in, facts.length));
      }
      return new Weights(usage, new Hashes(facts), networks);
    } catch (BufferUnderflowException e) {
      throw new ModelException(file, "the file is cut short", e);
    }
  }

  byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(MAGIC);
      out.writeInt(VERSION);
      usage.write(out);
      writeKeys(facts, out);
      for (Network network : networks) {
        network.write(out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static int[] readKeys(ByteBuffer in) {
    int size = in.getInt();
    if (size < 0 || size > in.remaining() / (Integer.BYTES + Long.BYTES)) {
      throw new BufferUnderflowException();
    }
    int[] keys = new int[size];
    in.asIntBuffer().get(keys);
    in.position(in.position() + size * Integer.BYTES);
    return keys;
  }

  static void writeKeys(Hashes keys, DataOutputStream out) throws IOException {
    out.writeInt(keys.size());
    for (int position = 0; position < keys.size(); position++) {
      out.writeInt(keys.key(position));
    }
  }
}
