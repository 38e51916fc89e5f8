package org.shopwright.report.format

import java.util.List
import org.shopwright.engine.result.Lateness
import org.shopwright.report.TextWidth
import org.shopwright.report.LatenessText
import org.shopwright.report.Phrasing
import org.shopwright.report.ShopReport
import org.shopwright.report.Summary
import org.shopwright.report.gantt.Gantt

import static extension org.shopwright.report.Phrasing.printable

/** The report for a terminal. Lists too long to read there are left to the other formats. */
package final class TextReport {
	static val int MOST_JOBS = 60
	static val int MOST_LATE_JOBS = 20
	static val int MOST_LINKS = 40
	static val int MOST_OPERATIONS = 250
	static val int CHANGES_A_KIND = 8
	static val int LABEL_COLUMNS = 13

	val ShopReport report
	val int columns

	new(ShopReport report, int columns) {
		this.report = report
		this.columns = Math.min(1000, Math.max(40, columns))
	}

	def CharSequence render() '''
		«val gantt = Gantt.of(report).orElse(null)»
		«report.heading.printable»«IF gantt !== null»: «Summary.size(report)»«ENDIF»

		«IF gantt !== null && report.hasPresent»
			«TextWidth.padRight("Now", LABEL_COLUMNS)»«report.timeFormat.momentWithDay(gantt.problem.now)»
		«ENDIF»
		«IF report.valid»
			«FOR it : Summary.of(report).get.figures»
				«TextWidth.padRight(label, LABEL_COLUMNS)»«value.printable»«IF !note.empty» («note»)«ENDIF»
			«ENDFOR»
		«ELSE»
			«Summary.line(report)»
		«ENDIF»
		«IF gantt !== null && !gantt.problem.operations.empty»

			«new TextGantt(gantt, columns).lines.join("\n")»
		«ENDIF»
		«IF report.valid»
			«IF gantt.changes.present»
				«changes(new ChangeTables(gantt.changes.get))»
			«ENDIF»
			«IF !gantt.problem.operations.empty»
				«lateJobs(report.explanation.map[lateJobs].orElse(#[]))»
				«lists(gantt, new ReportTables(gantt))»
			«ENDIF»
		«ENDIF»
	'''

	private def CharSequence changes(ChangeTables tables) '''
		«val shown = tables.first(CHANGES_A_KIND)»
		«val more = tables.after(CHANGES_A_KIND).lines.size»

		«TextWidth.wrap(tables.headline, columns).join("\n")»
		«IF !shown.lines.empty»
			«FOR line : shown.aligned»
				«"  " + line»
			«ENDFOR»
		«ENDIF»
		«IF more > 0»
			«"  "»… and «more» more: the html, csv and json formats have them all.
		«ENDIF»
	'''

	private def CharSequence lateJobs(List<Lateness> late) '''
		«val wording = LatenessText.of(report)»
		«FOR lateness : wording.costliestFirst(late).take(MOST_LATE_JOBS)»

			«TextWidth.wrap(wording.summary(lateness).printable, columns).join("\n")»
			«chain(wording.chain(lateness))»
		«ENDFOR»
		«IF late.size > MOST_LATE_JOBS»

			… and «Phrasing.count(late.size - MOST_LATE_JOBS, "more late job")»: the html and json formats have them all.
		«ENDIF»
	'''

	private def CharSequence chain(List<LatenessText.ChainLink> links) '''
		«val time = report.timeFormat.forReading»
		«val width = 2 + links.stream.mapToInt[time.duration(duration).length].max.orElse(0)»
		«FOR it : links.take(MOST_LINKS)»
			«TextWidth.padLeft(time.duration(duration), width)»  «text.printable»
		«ENDFOR»
		«IF links.size > MOST_LINKS»
			«TextWidth.padLeft("…", width)»  and «links.size - MOST_LINKS» more
		«ENDIF»
	'''

	private static def CharSequence lists(Gantt gantt, ReportTables tables) '''
		«IF gantt.problem.jobs.size <= MOST_JOBS»

			«tables.jobs.aligned.join("\n")»
		«ELSE»

			The json and html formats list all «gantt.problem.jobs.size» jobs.
		«ENDIF»
		«IF gantt.problem.operations.size <= MOST_OPERATIONS»
			«FOR machine : gantt.problem.machines.filter[gantt.schedule.sequence(index).length > 0]»

				«machine.name.printable»: «tables.load(machine)»
				«FOR line : tables.workList(machine).aligned»
					«"  " + line»
				«ENDFOR»
			«ENDFOR»
			«FOR list : DutyList.all(gantt)»

				«list.name.printable»: «list.load»
				«FOR line : list.table.aligned»
					«"  " + line»
				«ENDFOR»
			«ENDFOR»
		«ELSE»

			The csv, json and html formats list all «gantt.problem.operations.size» operations.
		«ENDIF»
	'''
}
