# Solved by a model from the sheets alone, with the books' property tables or CoolProp.
# Problem, variant, then each key's value and unit.
foundations/double-pipe-cooler:
  '06':
    dt: 4.328 K
    Q: 5.325 kW
    m_water: 0.3192 kg/s
    Re_water: 39010
    alpha_water: 9759 W/(m^2*K)
    Re_agent: 19680
    alpha_agent: 2177 W/(m^2*K)
    k_clean: 2159 W/(m^2*K)
    k_fouled: 1017 W/(m^2*K)
    F_clean: 0.5699 m^2
    L_clean: 13.96 m
    n_clean: 6
    F_fouled: 1.21 m^2
    L_fouled: 29.63 m
    n_fouled: 12
foundations/engine-cycle:
  '50':
    k: 1.399
    T1: 263 K
    v1: 1.077 m^3/kg
    mass: 1.021 kg
    T2: 499.9 K
    p2: 0.6652 MPa
    v2: 0.2154 m^3/kg
    T3: 2299 K
    p3: 3.06 MPa
    v3: 0.2154 m^3/kg
    T4: 1210 K
    v4: 1.077 m^3/kg
    p4: 0.322 MPa
    u1: 188.6 kJ/kg
    i1: 263.9 kJ/kg
    u2: 358.5 kJ/kg
    i2: 501.6 kJ/kg
    u3: 1649 kJ/kg
    i3: 2307 kJ/kg
    u4: 867.7 kJ/kg
    i4: 1214 kJ/kg
    s1: 0.06858 kJ/(kg*K)
    s3: 1.161 kJ/(kg*K)
    s4: 1.162 kJ/(kg*K)
    dU_12: 173.5 kJ
    dI_12: 242.7 kJ
    dS_12: 0 kJ/K
    Q_12: 0 kJ
    L_12: -173.5 kJ
    dU_23: 1318 kJ
    dI_23: 1844 kJ
    dS_23: 1.118 kJ/K
    Q_23: 1318 kJ
    L_23: 0 kJ
    dU_34: -798.2 kJ
    dI_34: -1117 kJ
    dS_34: 0 kJ/K
    Q_34: 0 kJ
    L_34: 798.2 kJ
    dU_41: -693.5 kJ
    dI_41: -970.2 kJ
    dS_41: -1.118 kJ/K
    Q_41: -693.5 kJ
    L_41: 0 kJ
    q1: 1291 kJ/kg
    q2: 679.1 kJ/kg
    l: 611.7 kJ/kg
    eta: 0.4739
    eta_carnot: 0.8856
    sigma: 0.5351
  '07':
    k: 1.664
    T1: 273 K
    v1: 0.5158 m^3/kg
    volume: 0.3611 m^3
    T2: 1721 K
    p2: 11.09 MPa
    v2: 0.03224 m^3/kg
    T3: 3097 K
    p3: 11.09 MPa
    v3: 0.05803 m^3/kg
    T4: 726 K
    v4: 0.5158 m^3/kg
    p4: 0.2925 MPa
    u1: 85.31 kJ/kg
    i1: 142 kJ/kg
    u2: 537.7 kJ/kg
    i2: 894.7 kJ/kg
    u3: 967.9 kJ/kg
    i3: 1611 kJ/kg
    u4: 226.9 kJ/kg
    i4: 377.5 kJ/kg
    s1: -0.01707 kJ/(kg*K)
    s3: 0.287 kJ/(kg*K)
    s4: 0.2882 kJ/(kg*K)
    dU_12: 316.7 kJ
    dI_12: 527 kJ
    dS_12: 0 kJ/K
    Q_12: 0 kJ
    L_12: -316.7 kJ
    dU_23: 301.1 kJ
    dI_23: 501.1 kJ
    dS_23: 0.214 kJ/K
    Q_23: 501.1 kJ
    L_23: 199.9 kJ
    dU_34: -518.7 kJ
    dI_34: -863.1 kJ
    dS_34: 0 kJ/K
    Q_34: 0 kJ
    L_34: 518.7 kJ
    dU_41: -99.09 kJ
    dI_41: -164.9 kJ
    dS_41: -0.214 kJ/K
    Q_41: -99.09 kJ
    L_41: 0 kJ
    q1: 715.8 kJ/kg
    q2: 141.6 kJ/kg
    l: 574.2 kJ/kg
    eta: 0.8022
    eta_carnot: 0.9119
    sigma: 0.8798
foundations/gas-mixture:
  '58':
    mu: 7.832 kg/kmol
    r_H2: 0.7832
    r_N2: 0.1399
    r_O2: 0.04895
    r_CO: 0.02797
    R: 1062 J/(kg*K)
    m: 0.5444 kg
    rho: 0.1361 kg/m^3
    v: 7.348 m^3/kg
    rho_n: 0.3497 kg/m^3
    v_n: 2.86 m^3/kg
    R_H2: 4157 J/(kg*K)
    p_H2: 0.07049 MPa
    m_H2: 0.1089 kg
    rho_H2: 0.03475 kg/m^3
    v_H2: 28.78 m^3/kg
    rho_n_H2: 0.08929 kg/m^3
    v_n_H2: 11.2 m^3/kg
    R_N2: 296.9 J/(kg*K)
    p_N2: 0.01259 MPa
    m_N2: 0.2722 kg
    rho_N2: 0.4865 kg/m^3
    v_N2: 2.055 m^3/kg
    rho_n_N2: 1.25 kg/m^3
    v_n_N2: 0.8 m^3/kg
    R_O2: 259.8 J/(kg*K)
    p_O2: 0.004406 MPa
    m_O2: 0.1089 kg
    rho_O2: 0.556 kg/m^3
    v_O2: 1.798 m^3/kg
    rho_n_O2: 1.429 kg/m^3
    v_n_O2: 0.7 m^3/kg
    R_CO: 296.9 J/(kg*K)
    p_CO: 0.002517 MPa
    m_CO: 0.05444 kg
    rho_CO: 0.4865 kg/m^3
    v_CO: 2.055 m^3/kg
    rho_n_CO: 1.25 kg/m^3
    v_n_CO: 0.8 m^3/kg
    mu_cp: 29.1 kJ/(kmol*K)
    cp_volumetric: 1.299 kJ/(m^3*K)
    cp: 3.715 kJ/(kg*K)
    mu_cv: 20.8 kJ/(kmol*K)
    cv_volumetric: 0.9286 kJ/(m^3*K)
    cv: 2.656 kJ/(kg*K)
    Q: 888.6 kJ
  '21':
    mu: 21 kg/kmol
    g_H2: 0.02857
    g_N2: 0.7333
    g_CO2: 0.1048
    g_CO: 0.1333
    R: 395.9 J/(kg*K)
    m: 1.612 kg
    rho: 0.5374 kg/m^3
    v: 1.861 m^3/kg
    rho_n: 0.9375 kg/m^3
    v_n: 1.067 m^3/kg
    R_H2: 4157 J/(kg*K)
    p_H2: 0.027 MPa
    m_H2: 0.04606 kg
    rho_H2: 0.05118 kg/m^3
    v_H2: 19.54 m^3/kg
    rho_n_H2: 0.08929 kg/m^3
    v_n_H2: 11.2 m^3/kg
    R_N2: 296.9 J/(kg*K)
    p_N2: 0.0495 MPa
    m_N2: 1.182 kg
    rho_N2: 0.7166 kg/m^3
    v_N2: 1.396 m^3/kg
    rho_n_N2: 1.25 kg/m^3
    v_n_N2: 0.8 m^3/kg
    R_CO2: 189 J/(kg*K)
    p_CO2: 0.0045 MPa
    m_CO2: 0.1689 kg
    rho_CO2: 1.126 kg/m^3
    v_CO2: 0.8881 m^3/kg
    rho_n_CO2: 1.964 kg/m^3
    v_n_CO2: 0.5091 m^3/kg
    R_CO: 296.9 J/(kg*K)
    p_CO: 0.009 MPa
    m_CO: 0.215 kg
    rho_CO: 0.7166 kg/m^3
    v_CO: 1.396 m^3/kg
    rho_n_CO: 1.25 kg/m^3
    v_n_CO: 0.8 m^3/kg
    mu_cp: 29.51 kJ/(kmol*K)
    cp_volumetric: 1.318 kJ/(m^3*K)
    cp: 1.405 kJ/(kg*K)
    mu_cv: 21.21 kJ/(kmol*K)
    cv_volumetric: 0.9471 kJ/(m^3*K)
    cv: 1.01 kJ/(kg*K)
    Q: 750 kJ
