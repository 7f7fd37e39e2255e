# The version of this format. [1]
formatVersion: 1
# The title of the report.
name: 'stored study'
# The schedulers to compare, each ALLOCATOR[:METRIC][:OPTION=VALUE].
schedulers: [jade, 'packer:deadline:link=risk']
# The metric of a scheduler that names none.
metric: mlwdf
# The UE counts to simulate. In a network they count UEs for each cell, on average. [1 to 2000]
ues: [1]
# Drops for each point. [1 to 100000]
seeds: 2
# The seed of the first drop; the others follow it. [0 to 1000000000]
firstSeed: 1
# If set, a point doubles its seeds, up to this many, until every loss target is confirmed or
# refuted. [1 to 100000]
# maxSeeds:
# Slots that count in each drop. [1 to 100000000]
slots: 60
# The time that counts in each drop, in place of slots. [0.001 to 10000]
# durationS:
# Slots that are simulated before counting starts, so that queues and loops settle. [0 to 100000000]
warmupSlots: 0
# Other settings to range over. Every combination runs at every UE count.
sweep: []
# Compares each contiguous scheduler with the optimum once in this many slots; 0 never does. [0 to
# 100000000]
optimumEverySlots: 0
# Slots in the report's map, from the middle of the first drop. [0 to 400]
mapSlots: 2
# The time constant of each UE's average rate. [1 to 1000000]
averageRateSlots: 100

# The carrier and its frame.
carrier:
  # The direction that is scheduled. [downlink | uplink]
  direction: downlink
  # The carrier frequency. From 24.25 it is in FR2. [0.4 to 71]
  frequencyGhz: 3.5
  # The channel bandwidth, which sets the RB count by TS 38.101. [5 to 400]
  bandwidthMhz: 5
  # Subcarriers are 15 * 2^numerology kHz apart, and a slot lasts 2^-numerology ms. [0 to 3]
  numerology: 0
  # The subcarrier spacing, in place of numerology. [15 | 30 | 60 | 120]
  subcarrierSpacingKhz: 15
  # The BWP's first RB on the carrier. [0 to 274]
  bwpStartRb: 0
  # The BWP's size. If not set, it reaches the carrier's end. [1 to 275]
  # bwpRbs:
  # The size of a type-0 RBG. The report says when it is not the standard's. [1 | 2 | 4 | 8 | 16]
  rbgRbs: 4
  # The MCS table, with its CQI table. [qam64 | qam256 | qam64LowSE | qam1024]
  mcsTable: qam256
  # Resource elements of an RB that carry data in a whole slot. [1 to 168]
  dataResPerRb: 144
  # How a grant's MCS follows from those of its RBs. [median | mean | min | max | eesm]
  effectiveMcs: median
  # Slots D (downlink), S (special) and U (uplink), such as DDDSU. If not set, the carrier is FDD.
  # tddPattern:
  # Downlink symbols of a special slot. [0 to 13]
  specialDownlinkSymbols: 10
  # Uplink symbols of a special slot. [0 to 13]
  specialUplinkSymbols: 2

# Limits that every scheduler obeys.
limits:
  # The most grants in a slot, retransmissions included. [0 to 275]
  maxGrants: 275
  # Type-1 grants are made of groups of this many RBs. [1 | 2 | 4 | 8 | 16]
  granularityRbs: 1
  # RBs that no grant may use.
  reservedRbs: []

# Without a network: where UEs are, and their path loss.
cell:
  # UEs are uniform over the area within this ground distance. [1 to 10000]
  radiusM: 250
  # No UE is nearer on the ground. [0 to 10000]
  minDistanceM: 35
  # Ground distances, dealt to the UEs in turn, in place of the two settings above. [0 to 10000]
  distancesM: []
  # The path-loss model of TR 38.901. [uma | umi | rma | inh-mixed | inh-open | inf-sl | inf-dl |
  # inf-sh | inf-dh | inf-hh]
  environment: uma
  # Whether UEs see the gNB; random draws it by the model's probability. [never | always | random]
  lineOfSight: never
  # Adds the model's log-normal shadowing, independently for each UE.
  shadowing: false
  # If not set: 25 for uma, 10 for umi, 35 for rma, 3 in an office, 1.5 for inf-sl and inf-dl, else
  # 8. [2 to 150]
  # gnbHeightM:
  # The height of every UE. [1.1 to 13]
  ueHeightM: 1.5

# Many cells that interfere, in place of cell. Write network: {} for the defaults.
network:
  # The scenario of TR 38.901. uma, umi and rma have hexagons; the others have a hall with a grid of
  # sites. [uma | umi | rma | inh-mixed | inh-open | inf-sl | inf-dl | inf-sh | inf-dh | inf-hh]
  environment: uma
  # The hexagons. If not set: 7. [1 | 7 | 19]
  sites: 1
  # Cells at each site. Three face 30, 150 and 270 degrees. If not set: 3 outdoors and 1 in a hall.
  # [1 | 3]
  # sectors:
  # If not set: 500 for uma, 200 for umi, 1732 for rma, 50 for inf-dl and inf-sh, else 20. With a
  # siteFile, UEs are dropped within 0.58 of it from a site, and if not set it is the median
  # distance to a site's neighbour. [2 to 20000]
  # siteDistanceM:
  # Surrounds the hexagons with copies of themselves, so that no cell is at the edge.
  wrapAround: true
  # If not set: 300 for inf-dl and inf-sh, else 120. [2 to 2000]
  # hallLengthM:
  # If not set: 50 for an office, and half the length for a factory. [2 to 2000]
  # hallWidthM:
  # It sets a factory's delay spread. [2 to 50]
  hallHeightM: 10
  # Your own cells, in place of the hexagons or the grid.
  # siteFile: {path: ...}
  # Your own UEs, in place of random ones. Then ues counts rows from its top, and if not set takes
  # them all.
  # ueFile: {path: ...}
  # If not set: 25 for uma, 10 for umi, 35 for rma, 3 in an office, 1.5 for inf-sl and inf-dl, else
  # 8. [1 to 150]
  # gnbHeightM:
  # No random UE is nearer to a site on the ground. If not set: 35 for uma and rma, 10 for umi, 1 in
  # a factory and 0 in an office. [0 to 10000]
  # minDistanceM:
  # A UE's height above the street or its floor. [1 to 13]
  ueHeightM: 1.5
  # UEs inside buildings, served from outside. If not set: 0.8 for uma and umi, and 0.5 for rma. [0
  # to 1]
  # indoorShare:
  # Of those, the share behind high-loss walls. If not set: 0.2, or 0 for rma. [0 to 1]
  # highLossShare:
  # Gives every building the 20 dB wall of IMT-2020's channel model A.
  legacyWalls: false
  # For uma and umi: buildings have 4 to 8 floors, 3 m apart.
  floors: true
  # Of the UEs outdoors, the share in cars. If not set: 0, or 1 for rma. [0 to 1]
  # carShare:
  # The speed of those. The others have channel.speedKmh or channel.dopplerHz. [0 to 1000]
  carSpeedKmh: 30
  # Whether UEs see a site; random draws it by the model's probability. [never | always | random]
  lineOfSight: random
  # Adds the model's shadowing, which nearby UEs share.
  shadowing: true
  # The other cells that have a full MIMO channel to each UE; the rest count by their mean power.
  # With all of them, nothing is approximated. [0 to 1000]
  strongInterferers: 8

# The link budget and the antennas.
radio:
  # A cell's power, spread evenly over the carrier. [-50 to 80]
  txPowerDbm: 30
  # Antenna gains less losses, of both ends together. If not set: 4, or 0 in a network, where it
  # adds to the panel's gain. [-100 to 100]
  # antennaGainDb:
  # Mean SNRs for each RE and receive antenna, before precoding gain, dealt to the UEs in turn. They
  # replace the link budget and the uplink's power limit. [-40 to 45]
  snrDb: []
  # The noise figure of whichever end receives. [0 to 30]
  noiseFigureDb: 7
  # How far interference raises the noise. [0 to 60]
  interferenceMarginDb: 0
  # Antenna ports at the gNB. [1 | 2 | 4 | 8 | 12 | 16 | 24 | 32]
  gnbAntennas: 2
  # Antennas at each UE. [1 | 2 | 4]
  ueAntennas: 1
  # The gNB's array. Its shape matters in a network, for spatial and cdl channels, and for the
  # codebook.
  panel:
    # The pattern of an element: sector has 8 dBi and 65 degrees, and ceiling 5 dBi and 90. [sector
    # | ceiling | isotropic]
    element: sector
    # 2 is pairs at +45 and -45 degrees, unless there is one port. 1 is vertical. [1 | 2]
    polarisations: 2
    # Ports above each other; the rest stand side by side. If not set: 1, or 2 from 12 ports. [1 to
    # 16]
    # portRows:
    # Elements above each other that one port drives. [1 to 16]
    rowsPerPort: 1
    # Elements side by side that one port drives. [1 to 8]
    columnsPerPort: 1
    # The distance between rows of elements. [0.1 to 2]
    verticalWavelengths: 0.5
    # The distance between columns of elements. [0.1 to 2]
    horizontalWavelengths: 0.5
    # How far below the panel's front a port's rows are steered. [-90 to 90]
    tiltDeg: 0
    # How far the panel leans down; at 90 it faces the floor. [-90 to 90]
    mechanicalTiltDeg: 0

# Fading, or measured CQI.
channel:
  # spatial is TR 38.901 7.5, drawn for each link. tdla30, tdlb100 and tdlc300 are those of
  # conformance tests; awgn is flat and still; trace replays channel.trace. [epa | eva | etu | tdl-a
  # | tdl-b | tdl-c | tdl-d | tdl-e | tdla30 | tdlb100 | tdlc300 | cdl-a | cdl-b | cdl-c | cdl-d |
  # cdl-e | spatial | awgn | trace]
  model: spatial
  # The largest Doppler shift. [0 to 5000]
  dopplerHz: 20
  # The UEs' speed, in place of dopplerHz. [0 to 1000]
  # speedKmh:
  # The release of TR 38.901 whose tables and walls are used. [16 | 19]
  release: 16
  # The RMS delay spread of tdl-a to tdl-e and cdl-a to cdl-e. [0 to 5000]
  delaySpreadNs: 100
  # The antenna correlation of TS 38.101-4 and 38.104, for a tapped delay line. [low | medium |
  # medium-a | high]
  correlation: low
  # RBs that share one value of the channel, at most a subband. If not set, it follows from the
  # delay spread. Several cells need 1. [1 | 2 | 4]
  # sampleRbs:
  # Measured CQI or SINR, for the model trace.
  # trace: {path: ...}

# What the scheduler learns of the channel.
csi:
  # differential is the standard's 2-bit offset from the wideband CQI. [subband | differential |
  # wideband]
  cqi: subband
  # The size of a subband. The report says when it is not the standard's. [1 | 2 | 4 | 8 | 16 | 32]
  subbandRbs: 4
  # Slots between CQI reports. [1 to 640]
  periodSlots: 1
  # Slots between choices of rank and wideband beam, rounded up to whole reports. [1 to 10000]
  rankPeriodSlots: 10
  # The age of a report when the scheduler first has it. TDD can add to it. [0 to 1000]
  delaySlots: 1
  # The most layers. [1 to 4]
  maxRank: 4
  # The layers of every grant, whatever the channel. [1 to 4]
  # fixedRank:
  # best is the one that the UE reports. random is drawn anew for each slot and subband. [best |
  # random]
  precoder: best

# What happens to a granted block.
link:
  # ideal delivers every block. harq draws block errors and retransmits; the settings from combining
  # on are for it. [ideal | harq]
  model: harq
  # ideal knows the channel. realistic estimates it from DM-RS, and hears the transmitter's own
  # noise. Both CQI and decoding follow it. [ideal | realistic]
  receiver: ideal
  # For the realistic receiver: the REs of an RB that DM-RS takes. If not set: 12 in the downlink
  # and 24 in the uplink. [4 to 48]
  # dmrsResPerRb:
  # For the realistic receiver: the transmitter's error vector magnitude. [0 to 20]
  txEvmPercent: 3
  # The highest MCS that a grant can have. [0 to 28]
  # maxMcs:
  # The MCS of every grant, whatever its CQI. [0 to 28]
  # fixedMcs:
  # How the transmissions of a block add up: as power, or as new coded bits. [chase | incremental]
  combining: chase
  # Blocks that a UE can have awaiting feedback or retransmission. [1 to 32]
  harqProcesses: 16
  # Slots from a transmission to the first that can act on its feedback. TDD can add to it. [1 to
  # 64]
  feedbackDelaySlots: 4
  # Transmissions of a block before it is given up. [1 to 16]
  maxTransmissions: 4
  # The outer loop's step down and step up together; 0 turns it off. [0 to 5]
  outerLoopStepDb: 1
  # Where the outer loop starts. Below 0 lowers the MCS. [-15 to 5]
  initialOffsetDb: -2

# Used when carrier.direction is uplink.
uplink:
  # The most that a UE can send, P_CMAX. [-30 to 43]
  maxPowerDbm: 23
  # The open loop's target for each 180 kHz, P0. [-202 to 24]
  p0Dbm: -80
  # The share of path loss that the open loop makes up. [0 | 0.4 | 0.5 | 0.6 | 0.7 | 0.8 | 0.9 | 1]
  alpha: 0.8
  # Slots until the scheduler knows of a new packet. TDD can add to it. [0 to 1000]
  bufferReportDelaySlots: 2
  # Slots from a grant to its transmission, K2. TDD can add to it. [0 to 32]
  grantDelaySlots: 2
  # DFT-s-OFDM has one layer, its own MCS tables and sizes 2^a * 3^b * 5^c. [cp-ofdm | dft-s-ofdm |
  # dft-s-ofdm-pi2bpsk]
  waveform: cp-ofdm
  # The precoders of a UE with several antennas: those of TS 38.211 that its coherence allows, or
  # the downlink's. If not set: full-coherent in a network, else type1. [type1 | non-coherent |
  # partial-coherent | full-coherent]
  # codebook:

# The classes, dealt to the UEs in turn.
traffic:
    # The class's name in the results.
  - name: video
    # How packets arrive. [poisson | periodic | full-buffer | ftp3 | xr | trace]
    model: poisson
    # UEs of this class in each round of dealing. [1 to 100]
    share: 1
    # Makes this a further flow of each UE of the class of that name, in place of UEs of its own.
    # flowOf:
    # A 5QI of TS 23.501, which supplies the delay budget, the loss target, the priority and the
    # window where they are not set. Its error rate is the loss target only for 82 to 90; the others
    # may have 2% late. [1 to 255]
    fiveQi: 2
    # The delay budget. A full buffer has 100 if not set. [0.125 to 60000]
    # delayBudgetMs:
    # The acceptable share of lost packets. A full buffer has 0.1 if not set. [0.000000000001 to 1]
    # dropProbability:
    # The size of a packet or file, or the mean size of a frame. ftp3 has 4000000 if not set. [1 to
    # 1000000000]
    # packetBits:
    # Packets, files or frames each second. xr has 60 if not set. [0.001 to 100000]
    # packetsPerSecond:
    # The offered rate, in place of one of those two. Without either, packets have 12000 bits.
    # [0.000001 to 100000]
    rateMbps: 2
    # The priority level; 1 is the highest. If not set: the 5QI's, or 90. [1 to 127]
    # priority:
    # The guaranteed bit rate. If not set: the offered rate for a GBR 5QI, else none. [0 to 100000]
    # guaranteedMbps:
    # The most that the flow is served with. [0.000001 to 100000]
    # maxMbps:
    # What it gets of its UE's blocks before flows of a higher priority get more than theirs. If not
    # set: the guaranteed rate. [0 to 100000]
    # prioritisedMbps:
    # The time over which the guarantee must hold, or the whole drop if that is shorter. 2000 if not
    # set. [1 to 60000]
    # averagingWindowMs:
    # For xr: the standard deviation of a frame's arrival, cut at twice that. 2 if not set. [0 to
    # 100]
    # jitterMs:
    # The outer loop's target for first transmissions. If not set: 0.01 where dropProbability is
    # below 0.01, else 0.1. [0.00001 to 0.5]
    # blerTarget:
    # Measured packets or frames, for the model trace.
    # trace: {path: ...}
  - name: pose
    model: periodic
    share: 1
    flowOf: video
    fiveQi: 87
    packetBits: 800
    packetsPerSecond: 250
