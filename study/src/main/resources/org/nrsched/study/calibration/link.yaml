# The SNRs in dB at which 3GPP requires a share of the peak rate, or a block error rate, by the
# number of receive antennas. PDSCH: TS 38.101-4 5.2.2.1 and 5.2.3.1. PUSCH: TS 38.104 v16.4 8.2.1.2.
requirements:
  - {name: R.PDSCH.1-1.1, rbs: 52, mcs: 4, layers: 1, tx: 2, dmrsRes: 18, channel: tdlb100, dopplerHz: 400, precodingRbs: 4,
     snrs: [{rx: 2, db: -0.8}]}
  - {name: R.PDSCH.1-1.2, rbs: 6, mcs: 4, layers: 1, tx: 2, dmrsRes: 12, channel: tdlc300, dopplerHz: 100,
     snrs: [{rx: 2, db: 0.2}, {rx: 4, db: -2.9}]}
  - {name: R.PDSCH.1-2.1, rbs: 52, mcs: 13, layers: 1, tx: 2, dmrsRes: 12, channel: tdlc300, dopplerHz: 100, share: 0.3,
     snrs: [{rx: 2, db: 1.1}]}
  - {name: R.PDSCH.1-2.2, rbs: 52, mcs: 13, layers: 2, tx: 2, dmrsRes: 12, channel: tdla30, dopplerHz: 10, correlation: medium,
     snrs: [{rx: 2, db: 17.6}]}
  - {name: R.PDSCH.1-2.4, rbs: 52, mcs: 13, layers: 4, tx: 4, dmrsRes: 24, channel: tdla30, dopplerHz: 10,
     snrs: [{rx: 4, db: 15.6}]}
  - {name: R.PDSCH.1-1.4, rbs: 52, mcs: 14, layers: 1, tx: 1, dmrsRes: 12, channel: awgn, dopplerHz: 0, mcsTable: qam64LowSE, bler: 1e-5,
     snrs: [{rx: 2, db: 3.2}]}
  - {name: G-FR1-A3-14, direction: uplink, numerology: 1, rbs: 273, mcs: 2, layers: 1, tx: 1, dmrsRes: 24, channel: tdlb100, dopplerHz: 400,
     snrs: [{rx: 2, db: -2.8}, {rx: 4, db: -5.8}, {rx: 8, db: -8.7}]}
  - {name: G-FR1-A4-14, direction: uplink, numerology: 1, rbs: 273, mcs: 16, layers: 1, tx: 1, dmrsRes: 24, channel: tdlc300, dopplerHz: 100,
     snrs: [{rx: 2, db: 10.2}, {rx: 4, db: 6.5}, {rx: 8, db: 3.2}]}
  - {name: G-FR1-A5-14, direction: uplink, numerology: 1, rbs: 273, mcs: 20, layers: 1, tx: 1, dmrsRes: 24, channel: tdla30, dopplerHz: 10,
     snrs: [{rx: 2, db: 13.0}, {rx: 4, db: 9.0}, {rx: 8, db: 5.8}]}
  - {name: G-FR1-A3-28, direction: uplink, numerology: 1, rbs: 273, mcs: 2, layers: 2, tx: 2, dmrsRes: 24, channel: tdlb100, dopplerHz: 400,
     snrs: [{rx: 2, db: 1.4}, {rx: 4, db: -2.2}, {rx: 8, db: -5.2}]}
  - {name: G-FR1-A4-28, direction: uplink, numerology: 1, rbs: 273, mcs: 16, layers: 2, tx: 2, dmrsRes: 24, channel: tdlc300, dopplerHz: 100,
     snrs: [{rx: 2, db: 19.2}, {rx: 4, db: 11.6}, {rx: 8, db: 7.1}]}
  - {name: G-FR1-A3-10, direction: uplink, numerology: 0, rbs: 106, mcs: 2, layers: 1, tx: 1, dmrsRes: 24, channel: tdlb100, dopplerHz: 400,
     snrs: [{rx: 2, db: -2.1}, {rx: 4, db: -5.5}, {rx: 8, db: -8.5}]}
  - {name: G-FR1-A4-10, direction: uplink, numerology: 0, rbs: 106, mcs: 16, layers: 1, tx: 1, dmrsRes: 24, channel: tdlc300, dopplerHz: 100,
     snrs: [{rx: 2, db: 10.0}, {rx: 4, db: 6.2}, {rx: 8, db: 3.0}]}
  - {name: G-FR1-A5-10, direction: uplink, numerology: 0, rbs: 106, mcs: 20, layers: 1, tx: 1, dmrsRes: 24, channel: tdla30, dopplerHz: 10,
     snrs: [{rx: 2, db: 12.4}, {rx: 4, db: 8.6}, {rx: 8, db: 5.5}]}
  - {name: G-FR1-A3-24, direction: uplink, numerology: 0, rbs: 106, mcs: 2, layers: 2, tx: 2, dmrsRes: 24, channel: tdlb100, dopplerHz: 400,
     snrs: [{rx: 2, db: 2.1}, {rx: 4, db: -1.8}, {rx: 8, db: -5.3}]}
  - {name: G-FR1-A4-24, direction: uplink, numerology: 0, rbs: 106, mcs: 16, layers: 2, tx: 2, dmrsRes: 24, channel: tdlc300, dopplerHz: 100,
     snrs: [{rx: 2, db: 18.3}, {rx: 4, db: 11.1}, {rx: 8, db: 6.9}]}

# The mean of four companies' simulations: R4-1812164, -1812461, -1813439 and -1813632.
alignment:
  - {name: R.PDSCH.1-1.2, rbs: 6, mcs: 4, layers: 1, tx: 2, dmrsRes: 12, channel: tdlc300, dopplerHz: 100,
     snrs: [{rx: 2, db: -2.04}, {rx: 4, db: -5.13}]}

# Our measurement of 5G-LENA 4.1.1 on ns-3.46: one full buffer's goodput at 0, 10, 20 and 30 dB.
peer:
  - {channel: awgn, antennas: 1, outerLoop: false, mbps: [3.5, 28.1, 70.5, 109.0]}
  - {channel: epa, antennas: 2, outerLoop: true, mbps: [8.8, 34.0, 67.3, 115.5]}
  - {channel: epa, antennas: 4, outerLoop: true, mbps: [17.4, 62.0, 136.5, 221.7]}
