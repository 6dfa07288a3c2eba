import type { nothing, TemplateResult } from "lit";
import type { DirectiveResult } from "lit/directive.js";

export type Content = TemplateResult | DirectiveResult | string | typeof nothing | undefined | Content[];
