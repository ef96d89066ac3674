export const ENTRY_WORDING = {
  mode: {
    none: 'optionsNoModes',
    add: 'optionsAddMode',
    nameHint: 'optionsModeNameHint',
    text: 'optionsRules',
    textHint: 'optionsRulesHint',
    editHint: 'optionsRulesEditHint',
  },
  template: {
    none: 'optionsNoTemplates',
    add: 'optionsAddTemplate',
    nameHint: 'optionsTemplateNameHint',
    text: 'optionsTemplateText',
    textHint: 'templateTextHint',
    editHint: 'templateTextHint',
  },
} as const;
