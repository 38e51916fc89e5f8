package org.shopwright.report.format

import java.util.List
import java.util.Locale
import org.shopwright.engine.result.Lateness
import org.shopwright.report.Finding
import org.shopwright.report.LatenessText
import org.shopwright.report.ShopReport
import org.shopwright.report.Summary
import org.shopwright.report.gantt.Gantt

import static extension org.shopwright.report.format.Markup.escaped

/** One page that needs no other file: figures, chart, orders, load, reasons and the work lists. */
package final class HtmlReport {
	static val int OPEN_CHAINS = 3
	static val int CHANGES_A_KIND = 8
	static val int MOST_CHAINS = 200

	val ShopReport report

	new(ShopReport report) {
		this.report = report
	}

	def CharSequence render() '''
		«val whole = Gantt.of(report)»
		«val gantt = whole.filter[!problem.operations.empty].orElse(null)»
		<!DOCTYPE html>
		<html lang="en">
		<head>
		<meta charset="utf-8">
		<meta http-equiv="Content-Security-Policy" content="«PageAssets.POLICY»">
		<meta name="viewport" content="width=device-width, initial-scale=1">
		<meta name="generator" content="Shopwright">
		<title>«report.heading.escaped»</title>
		<style>«PageAssets.STYLE»</style>
		</head>
		<body>
		«header(gantt)»
		«IF gantt !== null»
			«chart(new PageChart(gantt), gantt.changes.present)»
		«ENDIF»
		«new ComparisonReport(report).html»
		«IF report.valid»
			«whole.get.changes.map[changes(new ChangeTables(it))].orElse("")»
		«ENDIF»
		«IF gantt !== null»
			«new PageLists(gantt).orders»
		«ENDIF»
		«IF report.valid»
			«IF gantt !== null»
				«new PageLists(gantt).load»
			«ENDIF»
			«lateJobs(report.explanation.map[lateJobs].orElse(#[]))»
		«ENDIF»
		«problems(report.findings.filter[!(report.valid && code == "late-job")].toList)»
		«IF gantt !== null»
			«lists(gantt, new ReportTables(gantt))»
			<script>«PageAssets.SCRIPT»</script>
		«ENDIF»
		</body>
		</html>
	'''

	private def CharSequence header(Gantt gantt) '''
		<header>
		<h1>«report.heading.escaped»</h1>
		«IF gantt !== null»
			<p class="quiet">«Summary.size(report)»«IF report.hasPresent». Now is <b>«report.timeFormat.momentWithDay(gantt.problem.now)»</b>«ELSEIF report.timeFormat.dated», from «report.timeFormat.momentWithDay(0)»«ENDIF»</p>
		«ENDIF»
		«IF report.valid»
			<dl class="figures">
			«FOR it : Summary.of(report).get.figures»
				<div><dt>«label»</dt><dd class="value">«value.escaped»</dd><dd class="quiet">«note»</dd></div>
			«ENDFOR»
			</dl>
		«ELSE»
			<p class="banner" role="alert">«Summary.line(report).escaped»</p>
		«ENDIF»
		<nav class="toolbar" aria-label="Sections" hidden></nav>
		</header>
	'''

	private def CharSequence chart(PageChart chart, boolean hasBaseline) '''
		«val levels = chart.levels»
		<section id="gantt">
		<div class="toolbar" hidden>
		«IF chart.modes.size > 1»
			<span class="switch"><button data-rows="MACHINES" aria-pressed="true">By machine</button><button data-rows="JOBS" aria-pressed="false">By job</button></span>
		«ENDIF»
		<span class="switch"><button id="zoom-out" aria-label="Zoom out">−</button><button id="fit">Fit</button><button id="zoom-in" aria-label="Zoom in">+</button></span>
		«IF chart.canFold»
			<button id="fold" aria-pressed="false" title="Leave out nights, weekends and holidays">Fold closed time</button>
		«ENDIF»
		«IF chart.canCollapse»
			<button id="collapse" aria-pressed="false" title="One row for each group. A group's triangle does it for that group.">Collapse groups</button>
		«ENDIF»
		«IF report.valid»
			<button id="critical" aria-pressed="false">Critical path</button>
		«ENDIF»
		«IF hasBaseline»
			<button id="baseline" aria-pressed="false" title="Outline where the baseline has the bars that moved">Baseline</button>
		«ENDIF»
		<input id="find" type="search" placeholder="Find a job" aria-label="Find a job">
		<span class="quiet">Ctrl + wheel zooms. A click lights up a job.</span>
		<button id="print">Print</button>
		</div>
		<div id="chart" tabindex="0" role="group" aria-label="Gantt chart">«level(levels.head)»</div>
		«FOR layout : chart.layouts»
			<div data-legend="«layout»"«IF layout != levels.head.layout» hidden«ENDIF»>«chart.legend(layout)»</div>
		«ENDFOR»
		«FOR it : levels.tail»
			<template>«level(it)»</template>
		«ENDFOR»
		<div id="tooltip" role="tooltip" hidden></div>
		</section>
	'''

	private static def CharSequence level(PageChart.Level it) {
		'''<div class="level" data-layout="«layout»" data-zoom="«zoom»" «attributes»>«parts»</div>'''
	}

	private static def CharSequence changes(ChangeTables tables) '''
		«val shown = tables.first(CHANGES_A_KIND)»
		«val more = tables.after(CHANGES_A_KIND)»
		<section id="changes">
		<h2>What changed</h2>
		<p>«tables.headline».</p>
		«IF !shown.lines.empty»
			«table(shown, 'data-j="')»
		«ENDIF»
		«IF !more.lines.empty»
			<details><summary>«more.lines.size» more</summary>
			«table(more, 'data-j="')»
			</details>
		«ENDIF»
		</section>
	'''

	private def CharSequence lateJobs(List<Lateness> late) '''
		«IF !late.empty»
			«val wording = LatenessText.of(report)»
			<section id="late">
			<h2>Why jobs are late</h2>
			«IF late.size > MOST_CHAINS»
				<p class="quiet">The costliest «MOST_CHAINS» come with their whole chain; the json format has every chain.</p>
			«ENDIF»
			«FOR it : wording.costliestFirst(late).indexed»
				<article>
				<p>«wording.summary(value).escaped»</p>
				«IF key < MOST_CHAINS»
					«chain(wording.chain(value), late.size <= OPEN_CHAINS)»
				«ENDIF»
				</article>
			«ENDFOR»
			</section>
		«ENDIF»
	'''

	private def CharSequence chain(List<LatenessText.ChainLink> links, boolean open) '''
		<div class="shares" aria-hidden="true">«FOR it : links»<i class="«kind»" style="flex:«duration»"></i>«ENDFOR»</div>
		<details«IF open» open«ENDIF»><summary>Where its time went</summary><ol>
		«FOR it : links»
			<li><b>«report.timeFormat.forReading.duration(duration)»</b><i class="«kind»"></i><span>«text.escaped»</span></li>
		«ENDFOR»
		</ol></details>
	'''

	private static def String kind(LatenessText.ChainLink link) {
		link.cause.name.toLowerCase(Locale.ROOT).replace("_", "-")
	}

	private static def CharSequence problems(List<Finding> findings) '''
		«IF !findings.empty»
			<section id="problems">
			<h2>Problems</h2>
			<table><thead><tr><th>Severity<th>File<th class="n">Line<th>Message<th>Code<tbody>
			«FOR it : findings»
				<tr class="«severity.label»"><td>«severity.label»<td>«source.name.replaceFirst("(?s).*[/\\\\]", "").escaped»<td class="n">«line»<td class="wrap">«message.escaped»<td class="quiet">«code.escaped»
			«ENDFOR»
			</table>
			</section>
		«ENDIF»
	'''

	private static def CharSequence lists(Gantt gantt, ReportTables tables) '''
		<section id="work">
		<h2>Work lists</h2>
		«FOR machine : gantt.problem.machines.filter[gantt.schedule.sequence(index).length > 0]»
			<article>
			<h3>«machine.name.escaped»</h3>
			<p class="quiet"><span class="paper-only">«gantt.report.heading.escaped»: </span>«tables.load(machine)»</p>
			«table(tables.workList(machine), 'id="o')»
			</article>
		«ENDFOR»
		«FOR list : DutyList.all(gantt)»
			<article>
			<h3>«list.name.escaped»</h3>
			<p class="quiet"><span class="paper-only">«gantt.report.heading.escaped»: </span>«list.load»</p>
			«table(list.table, 'data-step="')»
			</article>
		«ENDFOR»
		</section>
	'''

	/** The script finds the row of a job or an operation by an attribute that ends in its index. */
	private static def CharSequence table(ReportTable table, String attribute) '''
		<table><thead><tr>«FOR it : table.columns»<th«alignment»>«heading»«ENDFOR»<tbody>
		«FOR line : table.lines»
			<tr «attribute»«line.index»"«IF line.alert» class="alert"«ENDIF»>«cells(table, line)»
		«ENDFOR»
		</table>
	'''

	private static def String cells(ReportTable table, ReportTable.Line line) {
		(0 ..< line.cells.size).join("")["<td" + table.columns.get(it).alignment + ">" + line.cells.get(it).escaped]
	}

	private static def String alignment(ReportTable.Heading column) {
		if (column.figures) ' class="n"' else ""
	}
}
