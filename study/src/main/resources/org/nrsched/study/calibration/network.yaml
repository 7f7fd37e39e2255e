# Percentiles of the CDFs over UEs that 3GPP's member companies have published. Nothing is fitted to them.
cases:
  - name: UMa 6 GHz
    source: R1-165974
    preset: calibration-uma
    curves:
      - {quantity: coupling-gain, theirs: [-150.27, -120.34, -86.06], least: [-153.88, -123.08, -87.33], greatest: [-147.54, -118.09, -83.35]}
      - {quantity: sir, theirs: [-0.98, 8.57, 25.54], least: [-1.35, 7.8, 24.82], greatest: [-0.6, 8.9, 25.86]}
      - {quantity: sinr, theirs: [-9.36, 5.84, 24.7], least: [-13.04, 5.37, 24.09], greatest: [-6.78, 6.34, 25.09]}
  - name: UMi 6 GHz
    source: R1-165974
    preset: calibration-umi
    curves:
      - {quantity: coupling-gain, theirs: [-142.31, -112.3, -74.81], least: [-145.96, -114.92, -77.19], greatest: [-140.09, -110.54, -73.53]}
      - {quantity: sir, theirs: [-1.68, 7.32, 24.85], least: [-2.02, 6.54, 23.86], greatest: [-1.5, 7.74, 25.56]}
      - {quantity: sinr, theirs: [-6.98, 5.51, 23.93], least: [-10.4, 4.48, 22.84], greatest: [-5.55, 5.99, 24.69]}
  - name: InH 6 GHz
    source: R1-165974
    preset: calibration-inh
    curves:
      - {quantity: coupling-gain, theirs: [-71.1, -59.3, -45], tolerance: 0.5}
      - {quantity: sir, theirs: [-4.4, 3, 17.9], tolerance: 0.5}
  - name: InH 30 GHz
    source: R1-165974
    preset: calibration-inh
    changes: {carrier.frequencyGhz: 30}
    curves:
      - {quantity: coupling-gain, theirs: [-85, -73.3, -59.1], tolerance: 0.5}
      - {quantity: sir, theirs: [-4.3, 3.1, 18], tolerance: 0.5}
  - name: UMa 6 GHz config 1
    source: R1-165975
    preset: calibration-uma
    changes: {channel.model: spatial, radio.ueAntennas: 2, radio.gnbAntennas: 4,
      radio.panel: {rowsPerPort: 4, columnsPerPort: 4, tiltDeg: 12}}
    curves:
      - {quantity: coupling-gain, theirs: [-147.1, -118, -88.8], tolerance: 2}
      - {quantity: sir, theirs: [-3.1, 4.4, 24.5], tolerance: 1}
      - {quantity: asd, theirs: [6.4, 20.2, 77.5], tolerance: 0.15}
      - {quantity: zsd, theirs: [0.22, 1.93, 13.22], tolerance: 0.15}
  - name: UMa 6 GHz config 2
    source: R1-165975
    preset: calibration-uma
    changes: {channel.model: spatial, radio.ueAntennas: 2, radio.gnbAntennas: 4,
      radio.panel: {polarisations: 1, portRows: 2}}
    curves:
      - {quantity: coupling-gain, theirs: [-151.4, -122.9, -93.5], tolerance: 2}
      - {quantity: sir, theirs: [-3.7, 2.9, 18.1], tolerance: 1}
      - {quantity: sv1, theirs: [3.54, 10.53, 16.24], tolerance: 1}
      - {quantity: sv2, theirs: [-19, -5.45, 3.04], tolerance: 1}
      - {quantity: sv-ratio, theirs: [6.2, 15.8, 30], tolerance: 1}
  - name: UMi 6 GHz config 1
    source: R1-165975
    preset: calibration-umi
    changes: {channel.model: spatial, radio.ueAntennas: 2, radio.gnbAntennas: 4,
      radio.panel: {rowsPerPort: 4, columnsPerPort: 4, tiltDeg: 12}}
    curves:
      - {quantity: coupling-gain, theirs: [-132.3, -106.2, -77.4], tolerance: 2}
      - {quantity: sir, theirs: [-3.5, 3.5, 21], tolerance: 1}
      - {quantity: asd, theirs: [6, 19.7, 77.7], tolerance: 0.15}
      - {quantity: zsd, theirs: [0.26, 0.87, 5], tolerance: 0.15}
  - name: UMi 6 GHz config 2
    source: R1-165975
    preset: calibration-umi
    changes: {channel.model: spatial, radio.ueAntennas: 2, radio.gnbAntennas: 4,
      radio.panel: {polarisations: 1, portRows: 2}}
    curves:
      - {quantity: coupling-gain, theirs: [-135.7, -109.6, -82.3], tolerance: 2}
      - {quantity: sir, theirs: [-3.8, 2.5, 16.7], tolerance: 1}
      - {quantity: sv1, theirs: [3.62, 10.61, 16.27], tolerance: 1}
      - {quantity: sv2, theirs: [-23.43, -6.43, 2.77], tolerance: 1}
      - {quantity: sv-ratio, theirs: [6.5, 16.8, 34.4], tolerance: 1}
  - name: UMa 6 GHz Release 19
    source: Calibration_Full_v20, a draft
    preset: calibration-uma
    changes: {channel.release: 19, channel.model: spatial, radio.ueAntennas: 2, radio.gnbAntennas: 4,
      radio.panel: {rowsPerPort: 4, columnsPerPort: 4, tiltDeg: 12}}
    curves:
      - {quantity: ds, theirs: [42, 189, 748], tolerance: 0.15}
      - {quantity: zsd, theirs: [0.2, 1.8, 12.7], tolerance: 0.15}
      - {quantity: asa, theirs: [30, 61, 94], tolerance: 0.15}
      - {quantity: zsa, theirs: [3.7, 11.6, 38], tolerance: 0.15}
  - name: UMi 6 GHz Release 19
    source: Calibration_Full_v20, a draft
    preset: calibration-umi
    changes: {channel.release: 19, channel.model: spatial, radio.ueAntennas: 2, radio.gnbAntennas: 4,
      radio.panel: {rowsPerPort: 4, columnsPerPort: 4, tiltDeg: 12}}
    curves:
      - {quantity: ds, theirs: [22, 156, 623], tolerance: 0.15}
      - {quantity: asd, theirs: [6, 19.8, 79], tolerance: 0.15}
      - {quantity: zsd, theirs: [0.3, 0.9, 4.7], tolerance: 0.15}
      - {quantity: asa, theirs: [24, 57, 92], tolerance: 0.15}
      - {quantity: zsa, theirs: [3.6, 9.7, 38], tolerance: 0.15}
  - name: IMT-2020 InH 4 GHz 12 TRxP
    source: RP-180524
    preset: calibration-inh
    changes: {channel.model: spatial, carrier: {frequencyGhz: 4, bandwidthMhz: 10},
      network: {environment: inh-open},
      radio: {txPowerDbm: 21, noiseFigureDb: 7, gnbAntennas: 2, ueAntennas: 2, panel: {element: ceiling, mechanicalTiltDeg: 90}}}
    curves:
      - {quantity: coupling-gain, theirs: [-75.7, -68.57, -56.58], tolerance: 2.5}
      - {quantity: sinr, theirs: [-3.27, 2.31, 14.77], tolerance: 1}
  - name: IMT-2020 UMa URLLC 4 GHz
    source: RP-180524
    preset: calibration-uma
    changes: {channel.model: spatial, carrier: {frequencyGhz: 4, bandwidthMhz: 10},
      network: {environment: uma, sites: 19, minDistanceM: 10, indoorShare: 0.2, floors: false},
      radio: {txPowerDbm: 46, noiseFigureDb: 7, gnbAntennas: 2, ueAntennas: 2, panel: {rowsPerPort: 8, verticalWavelengths: 0.8, tiltDeg: 9}}}
    curves:
      - {quantity: coupling-gain, theirs: [-127.29, -103.52, -77.7], tolerance: 2.5}
      - {quantity: sinr, theirs: [-2.27, 5.44, 22.59], tolerance: 1}
  - name: IMT-2020 Rural 700 MHz
    source: RP-180524
    preset: calibration-uma
    changes: {channel.model: spatial, carrier: {frequencyGhz: 0.7, bandwidthMhz: 10},
      network: {environment: rma, sites: 19, minDistanceM: 10},
      radio: {txPowerDbm: 46, noiseFigureDb: 7, gnbAntennas: 2, ueAntennas: 2, panel: {rowsPerPort: 8, verticalWavelengths: 0.8, tiltDeg: 10}}}
    curves:
      - {quantity: coupling-gain, theirs: [-123.36, -100.76, -76.28], tolerance: 2.5}
      - {quantity: sinr, theirs: [-1.14, 8.55, 25.08], tolerance: 1}
  - name: InF-SL 3.5 GHz
    source: R1-1909704
    preset: calibration-inh
    changes: {carrier.frequencyGhz: 3.5, network: {environment: inf-sl}, radio.panel: {element: isotropic}}
    percentiles: [10, 50, 90]
    curves:
      - {quantity: coupling-gain, theirs: [-66.4, -60.5, -51.8], tolerance: 1.5}
  - name: InF-SL 28 GHz
    source: R1-1909704
    preset: calibration-inh
    changes: {carrier.frequencyGhz: 28, network: {environment: inf-sl}, radio.panel: {element: isotropic}}
    percentiles: [10, 50, 90]
    curves:
      - {quantity: coupling-gain, theirs: [-83.7, -77.7, -69.1], tolerance: 1.5}
  - name: InF-SH 3.5 GHz
    source: R1-1909704
    preset: calibration-inh
    changes: {carrier.frequencyGhz: 3.5, network: {environment: inf-sh}, radio.panel: {element: isotropic}}
    percentiles: [10, 50, 90]
    curves:
      - {quantity: coupling-gain, theirs: [-74.3, -69, -62.2], tolerance: 1.5}
  - name: InF-SH 28 GHz
    source: R1-1909704
    preset: calibration-inh
    changes: {carrier.frequencyGhz: 28, network: {environment: inf-sh}, radio.panel: {element: isotropic}}
    percentiles: [10, 50, 90]
    curves:
      - {quantity: coupling-gain, theirs: [-91.7, -86.2, -79.4], tolerance: 1.5}
  - name: InF-DH 3.5 GHz
    source: R1-1909704
    preset: calibration-inh
    changes: {carrier.frequencyGhz: 3.5, network: {environment: inf-dh}, radio.panel: {element: isotropic}}
    percentiles: [10, 50, 90]
    curves:
      - {quantity: coupling-gain, theirs: [-68.8, -64.4, -59.3], tolerance: 1.5}
  - name: InF-DH 28 GHz
    source: R1-1909704
    preset: calibration-inh
    changes: {carrier.frequencyGhz: 28, network: {environment: inf-dh}, radio.panel: {element: isotropic}}
    percentiles: [10, 50, 90]
    curves:
      - {quantity: coupling-gain, theirs: [-86.9, -82.3, -76.9], tolerance: 1.5}
