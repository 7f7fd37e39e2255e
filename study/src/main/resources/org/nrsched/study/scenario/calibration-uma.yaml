# For `coverage`: urban macro cells at 6 GHz with no fast fading, as in TR 38.901 7.8.1.
name: calibration-uma
schedulers: [first-fit:pf]
ues: [10]
seeds: 2
slots: 400
carrier: {frequencyGhz: 6, bandwidthMhz: 20}
network: {environment: uma, sites: 19, highLossShare: 0.5}
radio: {txPowerDbm: 49, noiseFigureDb: 9, gnbAntennas: 1, ueAntennas: 1, panel: {rowsPerPort: 10, tiltDeg: 12}}
channel: {model: awgn}
link: {model: harq}
traffic:
  - {name: data, model: full-buffer}
