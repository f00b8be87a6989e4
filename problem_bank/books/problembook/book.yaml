title: [Задачник із теплотехніки, A Problem Book in Thermal Engineering]
credit:
  uk: Задачник із термодинаміки, теплообміну і теплових машин
  en: A problem book in thermodynamics, heat transfer and heat engines
order: 2
