package org.nrsched.radio.antenna;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nrsched.core.nr.Tbs;
import org.nrsched.radio.kernels.Matrix;

/** The beams that a report may choose from. Immutable. */
public final class Codebook {
  /**
   * Which codebook.
   *
   * @param type the standard's table
   * @param ports the transmitter's antenna ports
   * @param n2 the shorter side of a Type-I array
   * @param eachAlone whether every precoder is a beam of its own, so that no co-phase is left to
   *     choose
   */
  public record Kind(CodebookType type, int ports, int n2, boolean eachAlone) {}

  private static final Map<Kind, Codebook> KNOWN = new ConcurrentHashMap<>();

  private final Kind kind;
  private final TypeOne typeOne;
  private final Matrix directions;
  private final List<List<Beam>> beams = new ArrayList<>();
  private final IdentityHashMap<Beam, Integer> indices = new IdentityHashMap<>();
  private final Map<Integer, List<Precoders>> coPhased = new HashMap<>();

  private Codebook(Kind kind) {
    this.kind = kind;
    typeOne = new TypeOne(Math.max(1, kind.ports() / 2 / kind.n2()), kind.n2());
    directions = typeOne.directions();
    for (int rank = 1; rank <= Math.min(kind.ports(), Tbs.MAX_LAYERS); rank++) {
      beams.add(newBeams(rank));
      for (int i = 0; i < beams(rank).size(); i++) {
        indices.put(beams(rank).get(i), i);
      }
    }
  }

  public static Codebook of(Kind kind) {
    return KNOWN.computeIfAbsent(kind, Codebook::new);
  }

  public List<Beam> beams(int rank) {
    return beams.get(rank - 1);
  }

  /** Returns a beam's index among the beams of its rank. */
  public int indexOf(Beam beam) {
    return requireNonNull(indices.get(beam));
  }

  /** Returns the beam of a rank that a random number picks. */
  public Beam randomBeam(int rank, long random) {
    return beams(rank).get(Math.floorMod(random, beams(rank).size()));
  }

  /**
   * Returns all DFT directions of a large array. Each beam's directions are rows of this matrix.
   */
  public Matrix directions() {
    return directions;
  }

  /**
   * Returns whether the codebook is Type I for four ports, with the co-phases left to each subband.
   */
  public boolean isTypeOneOfFour() {
    return kind.type() == CodebookType.TYPE1
        && kind.ports() == 4
        && kind.n2() == 1
        && !kind.eachAlone();
  }

  List<Beam> beams(TypeOne.Choice choice) {
    int count = choice.first() == choice.second() ? 1 : 2;
    Matrix own =
        directions.everyNthRow(
            count == 1 ? 1 : choice.second() - choice.first(), choice.first(), count);
    double[][][] weights = TypeOne.coPhased(choice.rank(), count);
    return kind.ports() <= Beam.MOST_PORTS
        ? split(onPorts(weights, own)).stream().map(precoders -> new Beam(null, precoders)).toList()
        : coPhased.computeIfAbsent(2 * choice.rank() + count, key -> split(weights)).stream()
            .map(precoders -> new Beam(own, precoders))
            .toList();
  }

  private List<Beam> newBeams(int rank) {
    if (kind.ports() == 1) {
      return List.of(new Beam(null, new Precoders(new double[][][] {{{1, 0}}})));
    }
    return kind.type() == CodebookType.TYPE1
        ? typeOne.choices(rank).stream().flatMap(choice -> beams(choice).stream()).toList()
        : Tpmi.precoders(kind.type(), kind.ports(), rank).stream()
            .map(layers -> new Beam(null, new Precoders(new double[][][] {layers})))
            .toList();
  }

  private List<Precoders> split(double[][][] weights) {
    return kind.eachAlone()
        ? Arrays.stream(weights).map(layers -> new Precoders(new double[][][] {layers})).toList()
        : List.of(new Precoders(weights));
  }

  private static double[][][] onPorts(double[][][] weights, Matrix directions) {
    return Arrays.stream(weights)
        .map(
            layers ->
                Arrays.stream(layers)
                    .map(layer -> Beam.onArray(layer, directions))
                    .toArray(double[][]::new))
        .toArray(double[][][]::new);
  }
}
