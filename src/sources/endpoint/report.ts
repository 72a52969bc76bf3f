/** How a list from an endpoint came about. */
export interface ReversalReport {
  /** How many candidates were scored. */
  candidates: number;
  requests: number;
  /** More effort could still change the list. */
  canSearchFurther: boolean;
}
