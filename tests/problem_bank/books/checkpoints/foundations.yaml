# Solved independently of the bank: problem, variant, then each key's value and unit.
foundations/gas-mixture:
  "33":
    mu: 26.2 kg/kmol
    R: 317.3 J/(kg*K)
    m: 4.164 kg
    rho: 0.8328 kg/m^3
    rho_n: 1.17 kg/m^3
    mu_cp: 29.52 kJ/(kmol*K)
    cp: 1.127 kJ/(kg*K)
foundations/engine-cycle:
  "33":
    k: 1.285
    T2: 499.7 K
    p2: 0.8869 MPa
    T3: 1699 K
    T4: 996.2 K
    q1: 793.2 kJ/kg
    q2: 465.1 kJ/kg
    l: 328.1 kJ/kg
    eta: 0.4137
    eta_carnot: 0.8276
foundations/condenser:
  "33":
    Z: 36.43
    Re: 48.19
    alpha_1: 1741 W/(m^2*K)
    eps: 0.746
    alpha: 1299 W/(m^2*K)
foundations/syrup-kettle:
  "33":
    q_useful: 25360 W/m^2
    q_bare: 2232 W/m^2
    q_insulated: 214.4 W/m^2
    loss_bare: 8.088 %
    loss_insulated: 0.838 %
    reduction: 90.4 %
    saving: 7.311 %
foundations/winter-clothing:
  "33":
    R: 0.7479 m^2*K/W
    q: 33.43 W/m^2
    t_12: 16.17 degC
    t_23: 8.9 degC
    t_surface: 6.671 degC
foundations/double-pipe-cooler:
  "33":
    dt: 4.527 K
    Q: 6.011 kW
    m_water: 0.2397 kg/s
    Re_water: 14770
    alpha_water: 3018 W/(m^2*K)
    Re_agent: 17090
    alpha_agent: 2196 W/(m^2*K)
    k_clean: 1351 W/(m^2*K)
    k_fouled: 771.4 W/(m^2*K)
    F_clean: 0.9827 m^2
    L_clean: 14.9 m
    F_fouled: 1.721 m^2
    L_fouled: 26.09 m
foundations/brine-battery:
  "33":
    Re: 684
    alpha_brine: 161.4 W/(m^2*K)
    alpha_rad: 2.369 W/(m^2*K)
    xi: 1.268
    alpha_conv: 4.832 W/(m^2*K)
    alpha_air: 8.494 W/(m^2*K)
    k_clean: 8.065 W/(m^2*K)
    k_frosted: 6.673 W/(m^2*K)
    m: 0.4984 kg/s
    Q: 2884 W
    F_clean: 39.73 m^2
    F_frosted: 48.02 m^2
foundations/dryer:
  "33":
    d_1: 2.214 g/kg
    h_1: 25.72 kJ/kg
    h_2: 55.99 kJ/kg
    d_3: 4.166 g/kg
    l: 512.3 kg/kg
    q: 15510 kJ/kg
