# The version of this format. [1]
formatVersion: 1
# The title of the report.
name: 'stored study'
# The schedulers to compare, each ALLOCATOR[:METRIC][:OPTION=VALUE].
schedulers: [jade, 'type0:pf']
# The metric of a scheduler that names none.
metric: mlwdf
# The UE counts to simulate. [1 to 2000]
ues: [3, 5]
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
warmupSlots: 20
# Other settings to range over. Every combination runs at every UE count.
sweep: []
# Compares each contiguous scheduler with the optimum once in this many slots; 0 never does. [0 to
# 100000000]
optimumEverySlots: 0
# Slots in the report's map, from the middle of the first drop. [0 to 400]
mapSlots: 4
# The time constant of each UE's average rate. [1 to 1000000]
averageRateSlots: 100

# The carrier and its frame.
carrier:
  # The direction that is scheduled. [downlink | uplink]
  direction: downlink
  # The carrier frequency. From 24.25 it is in FR2. [0.4 to 71]
  frequencyGhz: 3.75
  # The channel bandwidth, which sets the RB count by TS 38.101. [5 to 400]
  bandwidthMhz: 40
  # Subcarriers are 15 * 2^numerology kHz apart, and a slot lasts 2^-numerology ms. [0 to 3]
  numerology: 1
  # The BWP's first RB on the carrier. [0 to 274]
  bwpStartRb: 0
  # The BWP's size. If not set, it reaches the carrier's end. [1 to 275]
  # bwpRbs:
  # The size of a type-0 RBG. The report says when it is not the standard's. [1 | 2 | 4 | 8 | 16]
  rbgRbs: 8
  # The MCS table, with its CQI table. [qam64 | qam256 | qam64LowSE | qam1024]
  mcsTable: qam256
  # Resource elements of an RB that carry data in a whole slot. [1 to 168]
  dataResPerRb: 132
  # How a grant's MCS follows from those of its RBs. [median | mean | min | max | eesm]
  effectiveMcs: median
  # Slots D (downlink), S (special) and U (uplink), such as DDDSU. If not set, the carrier is FDD.
  tddPattern: DDSU
  # Downlink symbols of a special slot. [0 to 13]
  specialDownlinkSymbols: 10
  # Uplink symbols of a special slot. [0 to 13]
  specialUplinkSymbols: 2

# Limits that every scheduler obeys.
limits:
  # The most grants in a slot, retransmissions included. [0 to 275]
  maxGrants: 12
  # Type-1 grants are made of groups of this many RBs. [1 | 2 | 4 | 8 | 16]
  granularityRbs: 1
  # RBs that no grant may use.
  reservedRbs: []

# Where UEs are, and their path loss.
cell:
  # UEs are uniform over the area within this ground distance. [1 to 10000]
  radiusM: 50
  # No UE is nearer on the ground. [0 to 10000]
  minDistanceM: 3
  # Ground distances, dealt to the UEs in turn, in place of the two settings above. [0 to 10000]
  distancesM: []
  # The path-loss model of TR 38.901. [uma | umi | rma | inh-mixed | inh-open]
  environment: inh-mixed
  # Whether UEs see the gNB; random draws it by the model's probability. [never | always | random]
  lineOfSight: random
  # Adds the model's log-normal shadowing, independently for each UE.
  shadowing: true
  # If not set: 25 for uma, 10 for umi, 35 for rma and 3 indoors. [2 to 150]
  gnbHeightM: 8
  # The height of every UE. [1.1 to 13]
  ueHeightM: 1.5

# The link budget and the antennas.
radio:
  # The gNB's power, spread evenly over the carrier. [-50 to 80]
  txPowerDbm: 24
  # Antenna gains less losses, of both ends together. [-100 to 100]
  antennaGainDb: 3
  # Mean SNRs for each RE and receive antenna, before precoding gain, dealt to the UEs in turn. They
  # replace the link budget and the uplink's power limit. [-40 to 45]
  snrDb: []
  # The noise figure of whichever end receives. [0 to 30]
  noiseFigureDb: 7
  # How far interference raises the noise. [0 to 60]
  interferenceMarginDb: 3
  # Antennas at the gNB; 8 only in the uplink. [1 | 2 | 4 | 8]
  gnbAntennas: 4
  # Antennas at each UE. [1 | 2 | 4]
  ueAntennas: 2

# Fading, or measured CQI.
channel:
  # The delay profile. tdla30, tdlb100 and tdlc300 are those of conformance tests; awgn is flat and
  # still; trace replays channel.trace. [epa | eva | etu | tdl-a | tdl-b | tdl-c | tdl-d | tdl-e |
  # tdla30 | tdlb100 | tdlc300 | awgn | trace]
  model: tdl-c
  # The largest Doppler shift. [0 to 5000]
  dopplerHz: 10
  # The RMS delay spread of tdl-a to tdl-e. [0 to 5000]
  delaySpreadNs: 50
  # The antenna correlation of TS 38.101-4 and 38.104. [low | medium | medium-a | high]
  correlation: low
  # RBs that share one value of the channel, at most a subband. If not set, it follows from the
  # delay spread. [1 | 2 | 4]
  # sampleRbs:
  # Measured CQI, for the model trace.
  # trace: {path: ...}

# What the scheduler learns of the channel.
csi:
  # differential is the standard's 2-bit offset from the wideband CQI. [subband | differential |
  # wideband]
  cqi: differential
  # The size of a subband. The report says when it is not the standard's. [1 | 2 | 4 | 8 | 16 | 32]
  subbandRbs: 8
  # Slots between CQI reports. [1 to 640]
  periodSlots: 8
  # Slots between choices of rank and wideband beam, rounded up to whole reports. [1 to 10000]
  rankPeriodSlots: 40
  # The age of a report when the scheduler first has it. TDD can add to it. [0 to 1000]
  delaySlots: 4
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
  receiver: realistic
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
  combining: incremental
  # Blocks that a UE can have awaiting feedback or retransmission. [1 to 32]
  harqProcesses: 16
  # Slots from a transmission to the first that can act on its feedback. TDD can add to it. [1 to
  # 64]
  feedbackDelaySlots: 3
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

# The classes, dealt to the UEs in turn.
traffic:
    # The class's name in the results.
  - name: control
    # How packets arrive. [poisson | periodic | full-buffer | ftp3 | xr | trace]
    model: periodic
    # UEs of this class in each round of dealing. [1 to 100]
    share: 2
    # A 5QI of TS 23.501, which supplies the next two where they are not set. Its error rate is the
    # loss target only for 82 to 90; the others may have 2% late. [1 to 255]
    fiveQi: 82
    # The delay budget. A full buffer has 100 if not set. [0.125 to 60000]
    # delayBudgetMs:
    # The acceptable share of lost packets. A full buffer has 0.1 if not set. [0.000000000001 to 1]
    # dropProbability:
    # The size of a packet or file, or the mean size of a frame. ftp3 has 4000000 if not set. [1 to
    # 1000000000]
    packetBits: 2040
    # Packets, files or frames each second. xr has 60 if not set. [0.001 to 100000]
    packetsPerSecond: 500
    # For xr: the standard deviation of a frame's arrival, cut at twice that. 2 if not set. [0 to
    # 100]
    # jitterMs:
    # The outer loop's target for first transmissions. If not set: 0.01 where dropProbability is
    # below 0.01, else 0.1. [0.00001 to 0.5]
    # blerTarget:
    # Measured packets or frames, for the model trace.
    # trace: {path: ...}
  - name: vehicle
    model: periodic
    share: 1
    fiveQi: 83
    packetBits: 10832
    packetsPerSecond: 100
  - name: screen
    model: xr
    share: 1
    delayBudgetMs: 30
    dropProbability: 0.01
    packetBits: 133000
    packetsPerSecond: 60
