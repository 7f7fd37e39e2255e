package org.nrsched.core.allocators;

/** Candidate indices by falling key; equal keys go to the UE listed first. */
public final class UeHeap {
  private int[] ues = new int[0];
  private double[] keys = new double[0];
  private int size;

  public void clear(int capacity) {
    if (ues.length < capacity) {
      ues = new int[2 * capacity];
      keys = new double[2 * capacity];
    }
    size = 0;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int top() {
    return ues[0];
  }

  public double topKey() {
    return keys[0];
  }

  public void add(int ue, double key) {
    int at = size++;
    for (int parent = (at - 1) / 2; at > 0 && precedes(ue, key, parent); parent = (at - 1) / 2) {
      put(at, ues[parent], keys[parent]);
      at = parent;
    }
    put(at, ue, key);
  }

  public int pop() {
    int top = ues[0];
    size--;
    sink(ues[size], keys[size]);
    return top;
  }

  public void setTopKey(double key) {
    sink(ues[0], key);
  }

  private void sink(int ue, double key) {
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && precedes(ues[child + 1], keys[child + 1], child)) {
        child++;
      }
      if (precedes(ue, key, child)) {
        break;
      }
      put(at, ues[child], keys[child]);
      at = child;
    }
    put(at, ue, key);
  }

  private boolean precedes(int ue, double key, int at) {
    return key > keys[at] || (key == keys[at] && ue < ues[at]);
  }

  private void put(int at, int ue, double key) {
    ues[at] = ue;
    keys[at] = key;
  }
}
