# A few results of each kind from the srsRAN Project (February 2026). The candidates are MATLAB's,
# as srsRAN's tests quote them.
vectors:
  hashes:
    - {rnti: 32161, coreset: 11, slot: 78, cces: 48, level: 1, firstCces: [39, 47, 7, 15, 23, 31]}
    - {rnti: 17285, coreset: 3, slot: 23, cces: 48, level: 2, firstCces: [46, 10, 22, 34]}
    - {rnti: 63023, coreset: 2, slot: 0, cces: 48, level: 4, firstCces: [28, 44, 12]}
    - {rnti: 49019, coreset: 8, slot: 72, cces: 48, level: 8, firstCces: [0, 24]}
    - {rnti: 15003, coreset: 1, slot: 146, cces: 48, level: 16, firstCces: [16, 32]}
  mappings:
    - {coresetRbs: 24, symbols: 1, bundleRegs: 6, rows: 1, shift: 0, level: 2, firstCce: 0, rbs: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
    - {coresetRbs: 24, symbols: 2, bundleRegs: 2, rows: 2, shift: 98, level: 2, firstCce: 6, rbs: [0, 1, 11, 12, 13, 23]}
    - {coresetRbs: 48, symbols: 3, bundleRegs: 6, rows: 3, shift: 107, level: 2, firstCce: 22, rbs: [4, 5, 20, 21]}
    - {coresetRbs: 270, symbols: 3, bundleRegs: 3, rows: 3, shift: 229, level: 1, firstCce: 32, rbs: [70, 160]}
    - {coresetRbs: 270, symbols: 3, bundleRegs: 6, rows: 3, shift: 108, level: 4, firstCce: 8, rbs: [42, 43, 130, 131, 132, 133, 222, 223]}
  sizes:
    - {rbs: 51, rbgRbs: 4, bits: [39, 47, 43]}
    - {rbs: 106, bits: [41, 47, 43]}
    - {rbs: 106, rbgRbs: 16, bits: [41, 41, 37]}
    - {rbs: 273, bits: [44, 50, 46]}
    - {rbs: 273, rbgRbs: 16, bits: [44, 52, 48]}
  slivs:
    - {start: 0, symbols: 14, sliv: 27}
    - {start: 1, symbols: 8, sliv: 99}
    - {start: 1, symbols: 9, sliv: 96}
    - {start: 2, symbols: 12, sliv: 53}
    - {start: 12, symbols: 2, sliv: 26}
# The share of UEs that are blocked, read to 0.005 from the plots of Gigayasa's toolkit5G.
blockingCases:
  - {ues: 20, cces: 54, shares: [0.5, 0.4, 0.07, 0.02, 0.01], blocking: 0.082}
  - {ues: 28, cces: 54, shares: [0.5, 0.4, 0.07, 0.02, 0.01], blocking: 0.149}
  - {ues: 36, cces: 54, shares: [0.5, 0.4, 0.07, 0.02, 0.01], blocking: 0.225}
  - {ues: 20, cces: 54, shares: [0.05, 0.2, 0.5, 0.2, 0.05], blocking: 0.382}
  - {ues: 28, cces: 54, shares: [0.05, 0.2, 0.5, 0.2, 0.05], blocking: 0.505}
  - {ues: 36, cces: 54, shares: [0.05, 0.2, 0.5, 0.2, 0.05], blocking: 0.589}
  - {ues: 20, cces: 54, shares: [0.01, 0.02, 0.07, 0.4, 0.5], blocking: 0.708}
  - {ues: 28, cces: 54, shares: [0.01, 0.02, 0.07, 0.4, 0.5], blocking: 0.772}
  - {ues: 36, cces: 54, shares: [0.01, 0.02, 0.07, 0.4, 0.5], blocking: 0.814}
  - {ues: 10, cces: 54, shares: [0.4, 0.3, 0.2, 0.05, 0.05], blocking: 0.098}
  - {ues: 20, cces: 54, shares: [0.4, 0.3, 0.2, 0.05, 0.05], blocking: 0.199}
  - {ues: 25, cces: 54, shares: [0.4, 0.3, 0.2, 0.05, 0.05], blocking: 0.253}
  - {ues: 30, cces: 54, shares: [0.4, 0.3, 0.2, 0.05, 0.05], blocking: 0.297}
  - {ues: 35, cces: 54, shares: [0.4, 0.3, 0.2, 0.05, 0.05], blocking: 0.331}
  - {ues: 10, cces: 54, shares: [0.4, 0.3, 0.2, 0.05, 0.05], order: falling, blocking: 0.024}
  - {ues: 20, cces: 54, shares: [0.4, 0.3, 0.2, 0.05, 0.05], order: falling, blocking: 0.294}
  - {ues: 30, cces: 54, shares: [0.4, 0.3, 0.2, 0.05, 0.05], order: falling, blocking: 0.615}
  - {ues: 35, cces: 54, shares: [0.4, 0.3, 0.2, 0.05, 0.05], order: falling, blocking: 0.704}
  - {ues: 20, cces: 20, shares: [0.4, 0.3, 0.2, 0.05, 0.05], blocking: 0.435}
  - {ues: 20, cces: 30, shares: [0.4, 0.3, 0.2, 0.05, 0.05], blocking: 0.335}
  - {ues: 20, cces: 40, shares: [0.4, 0.3, 0.2, 0.05, 0.05], blocking: 0.265}
  - {ues: 20, cces: 50, shares: [0.4, 0.3, 0.2, 0.05, 0.05], blocking: 0.213}
  - {ues: 20, cces: 60, shares: [0.4, 0.3, 0.2, 0.05, 0.05], blocking: 0.178}
  - {ues: 20, cces: 70, shares: [0.4, 0.3, 0.2, 0.05, 0.05], blocking: 0.148}
  - {ues: 20, cces: 80, shares: [0.4, 0.3, 0.2, 0.05, 0.05], blocking: 0.133}
  - {ues: 20, cces: 20, shares: [0.4, 0.3, 0.2, 0.05, 0.05], candidates: [3, 3, 2, 1, 1], blocking: 0.465}
  - {ues: 20, cces: 30, shares: [0.4, 0.3, 0.2, 0.05, 0.05], candidates: [3, 3, 2, 1, 1], blocking: 0.376}
  - {ues: 20, cces: 40, shares: [0.4, 0.3, 0.2, 0.05, 0.05], candidates: [3, 3, 2, 1, 1], blocking: 0.304}
  - {ues: 20, cces: 50, shares: [0.4, 0.3, 0.2, 0.05, 0.05], candidates: [3, 3, 2, 1, 1], blocking: 0.26}
  - {ues: 20, cces: 20, shares: [0.4, 0.3, 0.2, 0.05, 0.05], candidates: [1, 1, 1, 1, 1], blocking: 0.555}
  - {ues: 20, cces: 30, shares: [0.4, 0.3, 0.2, 0.05, 0.05], candidates: [1, 1, 1, 1, 1], blocking: 0.475}
  - {ues: 20, cces: 40, shares: [0.4, 0.3, 0.2, 0.05, 0.05], candidates: [1, 1, 1, 1, 1], blocking: 0.414}
  - {ues: 20, cces: 50, shares: [0.4, 0.3, 0.2, 0.05, 0.05], candidates: [1, 1, 1, 1, 1], blocking: 0.375}
# Es/N0 for a BLER of 1e-3 with a list-8 decoder, from Robert Maunder's polar-3gpp-matlab: the
# shortest and the longest payload of each level, and two usual ones.
polarCases:
  - {bits: 12, level: 1, snrDb: 0.63}
  - {bits: 28, level: 1, snrDb: 2.55}
  - {bits: 52, level: 1, snrDb: 5.06}
  - {bits: 64, level: 1, snrDb: 6.19}
  - {bits: 12, level: 2, snrDb: -2.72}
  - {bits: 28, level: 2, snrDb: -1.12}
  - {bits: 52, level: 2, snrDb: 0.7}
  - {bits: 128, level: 2, snrDb: 4.87}
  - {bits: 12, level: 4, snrDb: -5.91}
  - {bits: 28, level: 4, snrDb: -4.38}
  - {bits: 52, level: 4, snrDb: -2.78}
  - {bits: 128, level: 4, snrDb: 0.47}
  - {bits: 12, level: 8, snrDb: -8.99}
  - {bits: 28, level: 8, snrDb: -7.46}
  - {bits: 52, level: 8, snrDb: -5.83}
  - {bits: 128, level: 8, snrDb: -2.7}
  - {bits: 12, level: 16, snrDb: -11.91}
  - {bits: 28, level: 16, snrDb: -10.45}
  - {bits: 52, level: 16, snrDb: -8.91}
  - {bits: 128, level: 16, snrDb: -5.77}
# The SNR for 1% of missed DCIs in our own full link simulation, to 0.3 dB: a polar decoder, and LMMSE
# estimation within each REG bundle. These are not 3GPP's figures.
fadingCases:
  - {bits: 39, level: 2, rbs: 24, symbols: 2, channel: tdla30, dopplerHz: 10, tx: 1, rx: 2, snrDb: 6.0}
  - {bits: 52, level: 2, rbs: 24, symbols: 2, channel: tdlc300, dopplerHz: 100, tx: 1, rx: 2, snrDb: 5.6}
  - {bits: 52, level: 4, rbs: 48, symbols: 2, channel: tdla30, dopplerHz: 10, tx: 1, rx: 2, snrDb: 3.8}
  - {bits: 39, level: 4, rbs: 48, symbols: 1, channel: tdla30, dopplerHz: 10, tx: 1, rx: 2, snrDb: 1.8}
  - {bits: 39, level: 16, rbs: 48, symbols: 2, channel: tdla30, dopplerHz: 10, tx: 1, rx: 2, snrDb: -4.0}
  - {bits: 39, level: 4, rbs: 24, symbols: 2, channel: tdlc300, dopplerHz: 100, tx: 2, rx: 2, snrDb: -1.3}
  - {bits: 52, level: 8, rbs: 48, symbols: 2, channel: tdlc300, dopplerHz: 100, tx: 2, rx: 2, snrDb: -4.6}
  - {bits: 52, level: 8, rbs: 48, symbols: 1, channel: tdla30, dopplerHz: 10, tx: 2, rx: 2, snrDb: -3.4}
  - {bits: 39, level: 2, rbs: 24, symbols: 2, channel: tdla30, dopplerHz: 10, tx: 1, rx: 4, snrDb: -0.8}
  - {bits: 52, level: 2, rbs: 24, symbols: 2, channel: tdlc300, dopplerHz: 100, tx: 1, rx: 4, snrDb: -0.4}
  - {bits: 52, level: 4, rbs: 48, symbols: 2, channel: tdla30, dopplerHz: 10, tx: 1, rx: 4, snrDb: -2.8}
  - {bits: 39, level: 4, rbs: 48, symbols: 1, channel: tdla30, dopplerHz: 10, tx: 1, rx: 4, snrDb: -3.8}
  - {bits: 39, level: 4, rbs: 24, symbols: 2, channel: tdlc300, dopplerHz: 100, tx: 2, rx: 4, snrDb: -5.6}
  - {bits: 52, level: 8, rbs: 48, symbols: 2, channel: tdlc300, dopplerHz: 100, tx: 2, rx: 4, snrDb: -8.1}
