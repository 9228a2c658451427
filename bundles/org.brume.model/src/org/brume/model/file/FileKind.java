package org.brume.model.file;

/** The typed files. The first entry of each tells its kind and the version of its format. */
enum FileKind {
    STRATEGY("strategy", "format"),
    CAMPAIGN("campaign", "campaign");

    static final int FORMAT = 1;

    final String noun;
    final String formatKey;

    FileKind(String noun, String formatKey) {
        this.noun = noun;
        this.formatKey = formatKey;
    }

    boolean repeats(String key) {
        return this == CAMPAIGN && key.equalsIgnoreCase(CampaignKeys.INPUT);
    }

    boolean takesPath(String key) {
        return repeats(key) || (this == CAMPAIGN && key.equalsIgnoreCase(CampaignKeys.STRATEGY));
    }

    String startRemedy() {
        return "A " + noun + " file starts with the line \"" + formatKey + " = " + FORMAT + "\".";
    }
}
