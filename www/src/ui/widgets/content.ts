import type { nothing, TemplateResult } from "lit";

export type Content = TemplateResult | string | typeof nothing | undefined | Content[];
