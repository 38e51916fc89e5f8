package org.shopwright.report.format

import java.util.IdentityHashMap
import java.util.List
import java.util.Map
import org.shopwright.report.gantt.Gantt
import org.shopwright.report.lists.LoadCell
import org.shopwright.report.lists.LoadLine
import org.shopwright.report.lists.LoadTable
import org.shopwright.report.lists.OrderColumn
import org.shopwright.report.lists.OrderLine
import org.shopwright.report.lists.OrderList
import org.shopwright.report.lists.PeriodLength

import static extension org.shopwright.report.format.Markup.escaped

/** The page's tables of orders and of load. Their controls are hidden until the script runs. */
package class PageLists {
	/** A larger table by day is left out; the one by week is always there. */
	static val int MOST_LOAD_CELLS = 12_000

	val Gantt gantt

	new(Gantt gantt) {
		this.gantt = gantt
	}

	def CharSequence orders() '''
		«val list = new OrderList(gantt)»
		«val columns = list.columns.filter[column|list.lines.exists[!list.text(it, column).empty]].toList»
		«val ranks = columns.map[ranks(list, it)].toList.immutableCopy»
		<section id="jobs">
		<h2>Orders</h2>
		<div class="toolbar" hidden>
		<input id="order-filter" type="search" placeholder="Filter by name, cause or progress" aria-label="Filter the orders">
		<button id="late-only" aria-pressed="false">Late only</button>
		<span class="quiet" id="order-count" role="status"></span>
		</div>
		<div class="scroller"><table><thead><tr>«FOR it : columns»«headingOf(it)»«ENDFOR»<tbody>
		«FOR line : list.sorted(OrderColumn.LATENESS, true).reject[finished]»
			<tr id="j«line.job»"«IF line.late» class="late"«ENDIF»>«FOR it : columns.indexed»«cell(value, list.text(line, value), ranks.get(key).get(line))»«ENDFOR»
		«ENDFOR»
		</table></div>
		</section>
	'''

	def CharSequence load() '''
		«val tables = PeriodLength.values.map[new LoadTable(gantt, it)].filter[length == PeriodLength.WEEK || fits].toList»
		<section id="load">
		<h2>Load</h2>
		<div class="toolbar" hidden>
		<span class="switch">«FOR it : tables»<button data-period="«length»">«length.label(gantt)»</button>«ENDFOR»</span>
		<button id="hours" aria-pressed="false">«IF gantt.timeFormat.hasUnits»Hours«ELSE»Times«ENDIF»</button>
		<span class="quiet">Work and changeovers against working time. Red marks late work. A click on a group shows its members.</span>
		</div>
		«FOR table : tables»
			<div class="scroller" data-load="«table.length»"«IF table !== tables.head» hidden«ENDIF»><table>«IF !table.note.empty»<caption>«table.note»</caption>«ENDIF»<thead><tr><th>Name<th>Total«FOR it : table.periods»<th>«label.replaceFirst(" ", " <br>")»«ENDFOR»
			«FOR line : table.lines»
				<tbody>«loadRow(line)»«FOR it : line.members»«loadRow(it)»«ENDFOR»
			«ENDFOR»
			</table></div>
		«ENDFOR»
		</section>
	'''

	private static def boolean fits(LoadTable table) {
		table.lines.stream.mapToLong[(1L + members.size) * cells.size].sum <= MOST_LOAD_CELLS
	}

	/** Each order's place when they are sorted by a column, so that the script needs no rules. */
	private static def Map<OrderLine, Integer> ranks(OrderList list, OrderColumn column) {
		val ranks = new IdentityHashMap<OrderLine, Integer>
		list.sorted(column, false).forEach[line, place|ranks.put(line, place)]
		ranks
	}

	private static def String headingOf(OrderColumn it) {
		val sorted = if (it == OrderColumn.LATENESS) ' aria-sort="descending"' else ""
		val first = if (descendsAtFirst) "descending" else "ascending"
		'''<th«IF holdsFigures» class="n"«ENDIF»«sorted» data-first="«first»"><button>«it.heading»</button>'''
	}

	private static def String cell(OrderColumn column, String text, int rank) {
		val searched = #[OrderColumn.JOB, OrderColumn.CAUSE, OrderColumn.PROGRESS].contains(column)
		val kind = if (column.holdsFigures) "n" else if (column == OrderColumn.LATENESS) "lateness" else if (searched) "words" else ""
		if (text.empty) "<td>" else '''<td«IF !kind.empty» class="«kind»"«ENDIF» data-rank="«rank»">«text.escaped»'''
	}

	private def String loadRow(LoadLine it) {
		val title = if (members.empty) name.escaped else '<button aria-expanded="true">' + name.escaped + "</button>"
		val List<LoadCell> all = (#[total] + cells).toList
		"<tr><th>" + title + all.join("")[loadCell]
	}

	private def String loadCell(LoadCell it) {
		val time = gantt.timeFormat
		val style = "--s:" + Math.round(100 * share) + "%" + (if (late > 0) ";--l:" + Math.ceil(100 * lateShare) as int + "%" else "")
		'''<td«IF full» class="full"«ENDIF» style="«style»" title="«describe(time).join("&#10;")»"><span>«percent(time)»</span><i>«hours(time)»</i>'''
	}
}
