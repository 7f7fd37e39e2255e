# For `coverage`: an open office at 6 GHz with no fast fading, as in TR 38.901 7.8.1.
name: calibration-inh
schedulers: [first-fit:pf]
ues: [10]
seeds: 2
slots: 400
carrier: {frequencyGhz: 6, bandwidthMhz: 20}
network: {environment: inh-open, sectors: 3, ueHeightM: 1}
radio: {txPowerDbm: 24, noiseFigureDb: 9, gnbAntennas: 1, ueAntennas: 1, panel: {rowsPerPort: 10, tiltDeg: 20}}
channel: {model: awgn}
link: {model: harq}
traffic:
  - {name: data, model: full-buffer}
