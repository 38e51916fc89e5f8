package org.shopwright.importers.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Tells the code page of a text that is not Unicode. Each candidate decodes the bytes, and the one
 * whose letters are likeliest in its own language wins. A table may have only one or two such
 * words, which is too little for detectors that are made for prose.
 */
public final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final double UNLIKELY = -16;

  // Frequent letters, with those of factories and their paperwork.
  private static final String RUSSIAN = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфіїєъё";
  private static final String SIMPLIFIED =
      "的一是不在有人中大为上个以要时用生到作于出分对成可主发年动同工能下过子产种面后多定行法得经三二等部度电力水"
          + "化高自理小物加量两体制机使点业本合开天外日形全表间样关重新线内数正料号单订序设备车床铣钻磨刨镗焊接切割"
          + "装配检验喷涂热处包品名称编交期完始结束钟秒台组件轴齿轮板压冲锯钳铸模具班级优先类型状态计划批客户打抛光";
  private static final String TRADITIONAL =
      "的一是不在有人中大為上個以要時用生到作於出分對成可主發年動同工能下過子產種面後多定行法得經三二等部度電力水"
          + "化高自理小物加量兩體制機使點業本合開天外日形全表間樣關重新線內數正料號單訂序設備車床銑鑽磨刨鏜焊接切割"
          + "裝配檢驗噴塗熱處包品名稱編交期完始結束鐘秒台組件軸齒輪板壓沖鋸鉗鑄模具班級優先類型狀態計劃批客戶打拋光製";
  private static final String JAPANESE =
      "日一人年大本中長出時行分後前生間上手部者地業高合内動方新場立開定番号機械工程作加品名数量納期注文受製造設備"
          + "旋盤研削切断溶接組検査塗装梱包穴曲熱処理段取順序優先度始終了予実績担当材料型板金軸歯車洗浄仕";
  private static final String KOREAN =
      "이다의는에을하가고지로기서사한대리자도시정수인일어나아부제상장전주동성보공구원스소화업작비계설간분번호명품량"
          + "납문생산선반밀링드릴연삭절단용접조립검포열처프레순위우완료종류재금형압출세척머신그룹코트터라진축판";

  /** Letters of the first rank in a standard: those whose first byte lies in this range. */
  private record Candidate(String name, String frequent, int firstLead, int lastLead) {}

  private static final List<Candidate> CANDIDATES =
      List.of(
          new Candidate("windows-1251", RUSSIAN, 0, 0),
          new Candidate("KOI8-R", RUSSIAN, 0, 0),
          new Candidate("IBM866", RUSSIAN, 0, 0),
          new Candidate("GB18030", SIMPLIFIED, 0xB0, 0xD7),
          new Candidate("Big5", TRADITIONAL, 0xA4, 0xC6),
          new Candidate("windows-31j", JAPANESE, 0x88, 0x98),
          new Candidate("EUC-JP", JAPANESE, 0xB0, 0xCF),
          new Candidate("x-windows-949", KOREAN, 0xB0, 0xC8));

  private CodePages() {}

  /**
   * The likeliest code page; Windows-1252 unless another one is likelier.
   *
   * @param plain UTF-8 if most of the text is that, which a few Chinese words may be by chance
   */
  public static Charset detect(byte[] content, Charset plain) {
    boolean isUnicode = StandardCharsets.UTF_8.equals(plain);
    if (isUnicode && new String(content, plain).indexOf('\uFFFD') < 0) {
      return plain;
    }
    byte[] sample = sample(content);
    Charset best = WESTERN;
    double bestScore = western(new String(sample, WESTERN));
    for (Candidate candidate : CANDIDATES) {
      if (Charset.isSupported(candidate.name)) {
        Charset charset = Charset.forName(candidate.name);
        String text = new String(sample, charset);
        double score = candidate.lastLead == 0 ? cyrillic(text) : asian(text, candidate, charset);
        score += KOREAN.equals(candidate.frequent) && hasSpacedWords(content) ? 5 : 0;
        if (score > bestScore && text.indexOf('\uFFFD') < 0) {
          best = charset;
          bestScore = score;
        }
      }
    }
    // In UTF-8 with a stray byte, nearly all that is not ASCII decodes well.
    String unicode = new String(sample, StandardCharsets.UTF_8);
    long faults = unicode.chars().filter(c -> c == '\uFFFD').count();
    boolean isDamaged =
        best.equals(WESTERN) || 10 * faults < unicode.chars().filter(c -> c >= 0x80).count();
    return isUnicode && isDamaged ? plain : best;
  }

  /** Korean has spaces between its words, which Chinese and Japanese have not. */
  private static boolean hasSpacedWords(byte[] content) {
    return IntStream.range(2, content.length)
        .anyMatch(at -> content[at] < 0 && content[at - 1] == ' ' && content[at - 2] < 0);
  }

  /**
   * The different words that are not ASCII. No code page has a digit's byte or less in a letter.
   */
  private static byte[] sample(byte[] content) {
    Set<String> words = new LinkedHashSet<>();
    int size = 0;
    int start = 0;
    boolean isAscii = true;
    for (int at = 0; at <= content.length && size < SAMPLE_BYTES; at++) {
      if (at < content.length && (content[at] < 0 || content[at] >= '0' && content[at] != ';')) {
        isAscii &= content[at] >= 0;
        continue;
      }
      if (!isAscii
          && words.add(new String(content, start, at - start, StandardCharsets.ISO_8859_1))) {
        size += at - start;
      }
      start = at + 1;
      isAscii = true;
    }
    return (" " + String.join(" ", words) + " ").getBytes(StandardCharsets.ISO_8859_1);
  }

  // The scores are logarithms of probabilities.

  /** Western words have accents here and there, and hardly ever three in a row. */
  private static double western(String text) {
    double score = 0;
    for (int at = 1; at < text.length() - 1; at++) {
      char c = text.charAt(at);
      if (c >= 0x80) {
        boolean isUsual =
            Character.isLetter(c) && c != 'ƒ' || "\u00A0°±²³µ×–—‘’“”„€£§«»½¼·…©®".indexOf(c) >= 0;
        boolean isSecond = text.charAt(at - 1) >= 0x80;
        boolean isThird = isSecond && text.charAt(at - 2) >= 0x80;
        score += !isUsual || isThird ? -10 : isSecond ? -5 : -3;
      }
    }
    return score;
  }

  /** Cyrillic letters do not stand in Latin words, and capitals do not follow small letters. */
  private static double cyrillic(String text) {
    double score = -2;
    for (int at = 1; at < text.length() - 1; at++) {
      char c = text.charAt(at);
      int rank = RUSSIAN.indexOf(Character.toLowerCase(c));
      if (rank >= 0) {
        boolean isUpper = Character.isUpperCase(c);
        char before = text.charAt(at - 1);
        score -= 2.3 + rank * 0.11 + (isUpper && Character.isUpperCase(before) ? 0.7 : 0);
        score -= isUpper && Character.isLowerCase(before) || touchesLatin(text, at) ? 6 : 0;
      } else if (c >= 0x80) {
        score += "\u00A0№«»–—°".indexOf(c) >= 0 ? -4 : -10;
      }
    }
    return score;
  }

  private static double asian(String text, Candidate candidate, Charset charset) {
    double score = -2;
    for (int at = 1; at < text.length() - 1; at++) {
      char c = text.charAt(at);
      if (c >= 0x80) {
        score += letter(c, candidate, charset) - (touchesLatin(text, at) ? 3 : 0);
      }
    }
    return score;
  }

  private static double letter(char c, Candidate candidate, Charset charset) {
    boolean isJapanese = JAPANESE.equals(candidate.frequent);
    if (candidate.frequent.indexOf(c) >= 0 || isJapanese && c >= '\u3041' && c <= '\u30FC') {
      return -5.5;
    }
    if (c >= '\u3000' && c <= '\u3011' || c >= '\uFF01' && c <= '\uFF5E') {
      return -7;
    }
    byte[] bytes = String.valueOf(c).getBytes(charset);
    if (bytes.length == 1) {
      // Half-width katakana, which any other code page also seems to have.
      return -5.5;
    }
    int lead = bytes[0] & 0xFF;
    // Extensions of the Chinese and Korean standards put rare letters before the first rank's.
    boolean isExtension = candidate.firstLead == 0xB0 && (bytes[1] & 0xFF) <= 0xA0;
    return lead >= candidate.firstLead && lead <= candidate.lastLead && !isExtension
        ? -9
        : UNLIKELY;
  }

  private static boolean touchesLatin(String text, int at) {
    return isLatin(text.charAt(at - 1)) || isLatin(text.charAt(at + 1));
  }

  private static boolean isLatin(char c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
