package org.nrsched.study.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.Grid;
import org.nrsched.core.control.Coreset;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.core.control.Sliv;
import org.nrsched.core.nr.Bwp;
import org.nrsched.radio.control.DciFormat;
import org.nrsched.sim.scenario.Setting;

/** Samples of other programs' results, which our arithmetic must match exactly. */
public record ControlVectors(
    @Setting(doc = "The search space's hash.") List<Hash> hashes,
    @Setting(doc = "The mapping of CCEs to RBs.") List<Mapping> mappings,
    @Setting(doc = "DCI sizes.") List<Size> sizes,
    @Setting(doc = "SLIVs.") List<Run> slivs) {

  /** One result. */
  public interface Vector {
    boolean matches();
  }

  /** A UE's candidates at one level. */
  public record Hash(
      @Setting(doc = "The RNTI.") int rnti,
      @Setting(doc = "The CORESET's ID.") int coreset,
      @Setting(doc = "The slot in its frame.") int slot,
      @Setting(doc = "The CORESET's CCEs.") int cces,
      @Setting(doc = "The aggregation level.") int level,
      @Setting(doc = "The first CCE of each candidate.") List<Integer> firstCces)
      implements Vector {
    @Override
    public boolean matches() {
      int[] ours = new int[firstCces.size()];
      int y = SearchSpace.y(rnti, SearchSpace.slotFactor(coreset, slot));
      SearchSpace.firstCces(y, cces, level, ours.length, ours);
      return Arrays.stream(ours).boxed().toList().equals(firstCces);
    }
  }

  /** The RBs of one DCI. */
  public record Mapping(
      @Setting(doc = "The CORESET's RBs.") int coresetRbs,
      @Setting(doc = "The CORESET's symbols.") int symbols,
      @Setting(doc = "The REGs of a bundle.") int bundleRegs,
      @Setting(doc = "The interleaver's size.") int rows,
      @Setting(doc = "The interleaver's shift.") int shift,
      @Setting(doc = "The aggregation level.") int level,
      @Setting(doc = "The DCI's first CCE.") int firstCce,
      @Setting(doc = "The DCI's RBs.") List<Integer> rbs)
      implements Vector {
    @Override
    public boolean matches() {
      Coreset set = new Coreset(coresetRbs, symbols, bundleRegs, rows, shift);
      return IntStream.range(
              firstCce * set.bundlesPerCce(), (firstCce + level) * set.bundlesPerCce())
          .map(x -> set.bundle(x) * set.bundleRbs())
          .flatMap(rb -> IntStream.range(rb, rb + set.bundleRbs()))
          .sorted()
          .boxed()
          .toList()
          .equals(rbs);
    }
  }

  /** The payloads of three formats on one BWP. */
  public record Size(
      @Setting(doc = "The BWP's RBs.") int rbs,
      @Setting(doc = "The RBs of an RBG under type 0, or 0 for type 1.", or = "0") int rbgRbs,
      @Setting(doc = "The payloads of 1_0, 1_1 and 0_1.") List<Integer> bits)
      implements Vector {
    @Override
    public boolean matches() {
      Grid grid = Grid.on(new Bwp(0, rbs)).rbgRbs(Math.max(1, rbgRbs)).build();
      return bits.equals(
          List.of(
              DciFormat.FORMAT_1_0.payloadBits(grid, true),
              DciFormat.FORMAT_1_1.payloadBits(grid, rbgRbs == 0),
              DciFormat.FORMAT_0_1.payloadBits(grid, rbgRbs == 0)));
    }
  }

  /** A run of symbols. */
  public record Run(
      @Setting(doc = "The first symbol.") int start,
      @Setting(doc = "The symbols.") int symbols,
      @Setting(doc = "The SLIV.") int sliv)
      implements Vector {
    @Override
    public boolean matches() {
      return new Sliv(start, symbols).value() == sliv;
    }
  }
}
