constants:
  - what: ['Критичне відношення тисків для перегрітої пари (k = 1,3)', Critical pressure ratio of superheated steam
        (k = 1.3)]
    place: ['Контрольна робота, завдання 1', 'Test, task 1']
    formula: (2 / (1.3 + 1)) ** (1.3 / (1.3 - 1))
    printed: 0,546
  - what: ['Критичне відношення тисків для сухої насиченої пари (k = 1,135)', Critical pressure ratio of dry saturated
        steam (k = 1.135)]
    place: ['Контрольна робота, завдання 1', 'Test, task 1']
    formula: (2 / (1.135 + 1)) ** (1.135 / (1.135 - 1))
    printed: 0,5777
notes:
  - place: [Таблиця 3.1, Table 3.1]
    problems: [heatsupply/superheated-steam]
    text:
      uk: >-
        Ентальпію перегрітої пари записано як h″ + c·t. Теплоємність треба множити на перегрів t − t_н, а не на всю
        температуру.
      en: >-
        The enthalpy of superheated steam is written as h″ + c·t. The heat capacity must multiply the superheat t
        − t_s, not the whole temperature.
  - place: [Таблиця 3.2, Table 3.2]
    text:
      uk: Роботу ізобарного процесу записано як q − Δv, а має бути q − Δu.
      en: The work of an isobaric process is written as q − Δv, where q − Δu is meant.
  - place: [Додатки 8 і 9, Appendices 8 and 9]
    text:
      uk: >-
        Критичну точку подано двояко: 22,1 МПа, 374,15 °C і 0,00326 м³/кг у додатку 8, але 22,115 МПа, 374,12 °C і
        0,003147 м³/кг у примітці до додатка 9. Сучасні дані: 22,064 МПа, 373,95 °C і 0,003106 м³/кг.
      en: >-
        The critical point is given twice over: 22.1 MPa, 374.15 °C and 0.00326 m³/kg in appendix 8, but 22.115 MPa,
        374.12 °C and 0.003147 m³/kg in the note to appendix 9. Today’s figures are 22.064 MPa, 373.95 °C and 0.003106
        m³/kg.
