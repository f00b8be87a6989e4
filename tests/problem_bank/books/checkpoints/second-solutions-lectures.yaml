# Solved by a model from the sheets alone, with the books' property tables or CoolProp.
# Problem, variant, then each key's value and unit.
lectures/air-demand:
  '97':
    m_O2: 1.657 kg/kg
    M_0: 7.141 kg/kg
    V_0: 5.519 m^3/kg
    V_air: 15900 m^3/h
  book:
    m_O2: 1.694 kg/kg
    M_0: 7.3 kg/kg
    V_0: 5.642 m^3/kg
    V_air: 8802 m^3/h
lectures/boiler-balance:
  '55':
    Q_available: 39190 kJ/kg
    q_2: 7.4 %
    eta: 88.1 %
    P: 4744 kW
    B: 494.7 kg/h
  book:
    Q_available: 39700 kJ/kg
    q_2: 7.557 %
    eta: 90.04 %
    P: 6972 kW
    B: 702.2 kg/h
lectures/coal-heating-value:
  '92':
    Q_high: 24310 kJ/kg
    Q_low: 23340 kJ/kg
    K: 0.8427
    Q_wet: 19270 kJ/kg
  book:
    Q_high: 22530 kJ/kg
    Q_low: 21470 kJ/kg
    K: 0.8889
    Q_wet: 18800 kJ/kg
lectures/converging-nozzle:
  '88':
    beta_cr: 0.5283
    regime: subsonic
    p_2: 0.52 MPa
    w: 222.1 m/s
    v_2: 0.1528 m^3/kg
    G: 0.3298 kg/s
  book:
    beta_cr: 0.5283
    regime: choked
    p_2: 0.4226 MPa
    w: 343.6 m/s
    v_2: 0.1995 m^3/kg
    G: 0.1352 kg/s
lectures/excess-air:
  '62':
    alpha_1: 1.203
    alpha_2: 1.516
    V_leak: 10590 m^3/h
  book:
    alpha_1: 1.229
    alpha_2: 1.486
    V_leak: 2509 m^3/h
lectures/flue-gas-volumes:
  '9':
    V_0: 10.31 m^3/kg
    V_RO2: 1.483 m^3/kg
    V_N2: 8.147 m^3/kg
    V_dry: 11.18 m^3/kg
    V_H2O: 1.643 m^3/kg
    V_gas: 12.82 m^3/kg
    RO2: 13.27 %
    M: 16.48 kg/kg
  book:
    V_0: 10.45 m^3/kg
    V_RO2: 1.574 m^3/kg
    V_N2: 8.261 m^3/kg
    V_dry: 12.97 m^3/kg
    V_H2O: 1.499 m^3/kg
    V_gas: 14.47 m^3/kg
    RO2: 12.13 %
    M: 18.75 kg/kg
lectures/fuel-bases:
  '82':
    A_fired: 20.28 %
    K: 0.6422
    C_fired: 50.93 %
    H_fired: 2.89 %
    S_fired: 2.89 %
    N_fired: 0.7706 %
    O_fired: 6.743 %
    C_dry: 60.27 %
  book:
    A_fired: 21.75 %
    K: 0.6525
    C_fired: 50.57 %
    H_fired: 3.589 %
    S_fired: 2.284 %
    N_fired: 0.9788 %
    O_fired: 7.83 %
    C_dry: 58.12 %
lectures/gas-combustion:
  '88':
    Q_low: 15070 kJ/m^3
    V_0: 3.602 m^3/m^3
    V_RO2: 0.367 m^3/m^3
    V_N2: 2.966 m^3/m^3
    V_H2O: 1.085 m^3/m^3
    V_gas: 4.958 m^3/m^3
  book:
    Q_low: 17310 kJ/m^3
    V_0: 4.217 m^3/m^3
    V_RO2: 0.38 m^3/m^3
    V_N2: 3.381 m^3/m^3
    V_H2O: 1.241 m^3/m^3
    V_gas: 5.424 m^3/m^3
lectures/gas-heating-value:
  '47':
    Q_low: 37530 kJ/m^3
    Q_high: 41500 kJ/m^3
    B: 50.19 m^3/h
  book:
    Q_low: 37370 kJ/m^3
    Q_high: 41450 kJ/m^3
    B: 52.93 m^3/h
lectures/laval-nozzle:
  '57':
    beta_cr: 0.4881
    w_cr: 442 m/s
    v_cr: 0.1005 m^3/kg
    d: 26.35 mm
    w_2: 725.2 m/s
    v_2: 0.3465 m^3/kg
    D: 38.21 mm
    l: 84.79 mm
  book:
    beta_cr: 0.5283
    w_cr: 474.4 m/s
    v_cr: 0.1522 m^3/kg
    d: 20.21 mm
    w_2: 881.3 m/s
    v_2: 0.8198 m^3/kg
    D: 34.41 mm
    l: 81.19 mm
lectures/reference-fuel:
  '11':
    E_coal: 0.5973
    E_oil: 1.324
    B: 2088 t
    b: 40.15 kg/GJ
    eta: 85.01 %
  book:
    E_coal: 0.7167
    E_oil: 1.348
    B: 2125 t
    b: 42.49 kg/GJ
    eta: 80.32 %
