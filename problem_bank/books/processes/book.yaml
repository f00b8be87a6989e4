title: [Процеси і апарати хімічних виробництв, Processes and Apparatus of Chemical Plants]
credit:
  uk: Онищук, Кормош. «Процеси і апарати хімічних виробництв». Луцьк, 2020
  en: Onyshchuk and Kormosh, “Processes and Apparatus of Chemical Plants”, Lutsk, 2020
order: 3
