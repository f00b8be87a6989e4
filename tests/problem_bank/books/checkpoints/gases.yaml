problembook/inclined-gauge:
  "10":
    p_vac: 2123 Pa
    p: 97880 Pa
problembook/three-paths:
  "9":
    du: 12.5
    q_132: 16.5
    q_142: 14.5
    q_12: 15.5
    c_12: 3.1
problembook/air-cylinder:
  "9":
    dm: 0.8039 kg
    p_gauge: 14.37 MPa
problembook/fuel-charge:
  "9":
    m: 0.0007655 kg
    T3: 2064 K
    p3: 41.59 bar
problembook/mixture-flow:
  "9":
    mu: 22.72 kg/kmol
    R: 366 J/(kg*K)
    rho: 11 kg/m^3
    G: 134.8 kg/s
heatsupply/multistage-compressor:
  "33":
    z: 3
    beta: 5.54
    T2: 412.6 K
    Q_cylinders: 61.78 kW
    Q_coolers: 144.1 kW
    N: 205.8 kW
    work_ratio: 1.464
