package org.shopwright.report.format

import java.util.Optional
import org.shopwright.report.ShopReport
import org.shopwright.report.Summary
import org.shopwright.report.gantt.Box
import org.shopwright.report.gantt.Emphasis
import org.shopwright.report.gantt.Gantt
import org.shopwright.report.gantt.GanttPainter
import org.shopwright.report.gantt.ChartColor
import org.shopwright.report.gantt.Labels
import org.shopwright.report.gantt.Legend
import org.shopwright.report.gantt.Palette
import org.shopwright.report.gantt.RowMode
import org.shopwright.report.gantt.Viewport

import static extension org.shopwright.report.format.Markup.escaped

/** The whole chart as one picture, with its title, its figures, a legend and what has changed. */
package final class SvgReport {
	static val int MARGIN = 20
	static val int HEADER = 68
	static val int NARROWEST = 1200
	static val int WIDEST = 2600
	static val int PIXELS_A_BAR = 32
	static val int LINE = 20
	static val int CHANGES_A_LINE = 4
	static val int MOST_TOOLTIPS = 10_000

	val ShopReport report
	val Optional<Gantt> gantt
	val int width

	new(ShopReport report) {
		this.report = report
		gantt = Gantt.of(report)
		width = gantt.map[legibleWidth].orElse(NARROWEST)
	}

	def CharSequence render() {
		if (gantt.empty) {
			return picture(HEADER, "")
		}
		val chart = gantt.get
		val view = Viewport.whole(chart.rows(RowMode.MACHINES, ""), width, SvgSurface.FONT_HEIGHT)
		val bars = new SvgSurface([operation|group(chart, operation)], [note|"<g><title>" + note + "</title>"])
		GanttPainter.paint(bars, view, Palette.LIGHT, Emphasis.BASELINE)
		val key = new SvgSurface(["<g>"], ["<g>"])
		val keyArea = new Box(view.plot.x, view.height + 12, view.plot.width, 0)
		val keyHeight = new Legend(view.rows, true).paint(key, Palette.LIGHT, keyArea, SvgSurface.FONT_HEIGHT)
		val changes = chart.changes.map[new ChangeTables(it)].map[(#[headline] + lines(CHANGES_A_LINE)).toList].orElse(#[])
		val top = keyArea.y + keyHeight
		for (line : changes.indexed) {
			val text = Labels.elided(line.value, width - MARGIN)[SvgSurface.widthOf(it, line.key == 0)]
			key.text(text, 8, top + LINE * line.key + LINE / 2, Palette.LIGHT.rgb(ChartColor.TEXT), line.key == 0)
		}
		picture(HEADER + top + LINE * changes.size + MARGIN / 2, bars.elements + "\n" + key.elements)
	}

	private def CharSequence picture(int height, String elements) '''
		<?xml version="1.0" encoding="UTF-8"?>
		<svg xmlns="http://www.w3.org/2000/svg" width="«width + 2 * MARGIN»" height="«height»" viewBox="0 0 «width + 2 * MARGIN» «height»" «SvgSurface.FONT» role="img">
		<title>«report.heading.escaped»</title>
		<rect width="100%" height="100%" fill="«colour(ChartColor.PAPER)»"/>
		<text x="«MARGIN + 8»" y="32" font-size="18" font-weight="bold" fill="«colour(ChartColor.TEXT)»">«fitted(report.heading, 1.7)»</text>
		<text x="«MARGIN + 8»" y="52" font-size="13" fill="«colour(if (report.valid) ChartColor.QUIET_TEXT else ChartColor.ALERT)»">«fitted(Summary.line(report), 1.1)»</text>
		<g transform="translate(«MARGIN» «HEADER»)">
		«elements»
		</g>
		</svg>
	'''

	private def String fitted(String text, double magnification) {
		Labels.elided(text, (width / magnification) as int)[SvgSurface.widthOf(it, false)].escaped
	}

	private static def String group(Gantt chart, int operation) {
		if (chart.problem.operations.size > MOST_TOOLTIPS) {
			return "<g>"
		}
		"<g><title>" + chart.text.tooltip(operation).map[escaped].join("\n") + "</title>"
	}

	/** Wide enough for a label on the median bar. */
	private static def int legibleWidth(Gantt chart) {
		val wanted = PIXELS_A_BAR * (chart.to - chart.from) / chart.lengthReachedBy(0.5)
		Math.min(WIDEST, Math.max(NARROWEST, wanted)) as int
	}

	private static def String colour(ChartColor ink) {
		Markup.colour(Palette.LIGHT.rgb(ink))
	}
}
